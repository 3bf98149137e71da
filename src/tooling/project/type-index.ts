import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { findStockType, type XamlType } from '../../markup/index.js';
import type { Class } from '../../properties/index.js';
import { camelCase } from '../../syntax/index.js';
import { type ExportedType, exportedTypes } from './module-exports.js';
import { nearest, type ProjectFolder } from './project-folder.js';

const SOURCE = /(?<!\.d|\.test|\.spec|\.config)\.m?ts$/;

interface Entry extends Omit<ExportedType, 'end'> {
  readonly path: string;
  /** For a XAML file, the namespace in its x:Class. */
  readonly clrNamespace?: string;
}

/** The types that a project's XAML can name: the exports of its TypeScript, and the x:Class of its XAML files. */
export class TypeIndex {
  #byName: Map<string, Entry[]> | undefined;

  constructor(private readonly folder: ProjectFolder) {}

  forget(): void {
    this.#byName = undefined;
  }

  names(): Iterable<string> {
    return this.#entries.keys();
  }

  /** Finds a type by its name. Among several, the one whose folder best matches the namespace wins, then the nearest. */
  find(clrNamespace: string, name: string, from: string): XamlType | undefined {
    const entry = this.#best(clrNamespace, name, from);
    if (!entry) return undefined;
    const ancestry = this.#ancestry(entry);
    const statics = new Set(ancestry.flatMap((each) => each.statics));
    return {
      name,
      plan: { kind: 'import', file: this.folder.fileAt(entry.path), name: entry.exportName },
      described: stockBase(ancestry.at(-1)!),
      declares: (member) =>
        [member, camelCase(member)].some((key) =>
          ['', 'Property', 'Event'].some((suffix) => statics.has(key + suffix)),
        ),
    };
  }

  #best(clrNamespace: string, name: string, from: string): Entry | undefined {
    const plain = (text: string): string => text.toLowerCase().replaceAll(/[-_ ]/g, '');
    const parts = plain(clrNamespace).split('.').reverse();
    const score = (entry: Entry): number => {
      if (entry.clrNamespace === clrNamespace) return Infinity;
      const folders = plain(posix.dirname(entry.path)).split(/[/.]/).reverse();
      const differs = parts.findIndex((part, index) => part !== folders[index]);
      return differs < 0 ? parts.length : differs;
    };
    // A view of another namespace is another class. Visual Basic leaves the root namespace out of x:Class.
    const entries = (this.#entries.get(name) ?? []).filter(
      (entry) => !clrNamespace || !entry.clrNamespace || `.${clrNamespace}`.endsWith(`.${entry.clrNamespace}`),
    );
    const top = Math.max(...entries.map(score));
    const path = nearest(
      entries.filter((entry) => score(entry) === top).map((entry) => entry.path),
      from,
    );
    return entries.find((entry) => entry.path === path);
  }

  /** A class and those of the project's classes that it extends. */
  #ancestry(entry: Entry): Entry[] {
    const chain = [entry];
    for (let { base, path } = entry; base && !base.from?.startsWith('xamlet');) {
      const parent = this.#best('', base.name, path);
      if (!parent || chain.includes(parent)) break;
      chain.push(parent);
      ({ base, path } = parent);
    }
    return chain;
  }

  get #entries(): Map<string, Entry[]> {
    if (!this.#byName) {
      this.#byName = new Map();
      for (const entry of this.folder.files.flatMap((path) => this.#entriesIn(path))) {
        this.#byName.set(entry.name, [...(this.#byName.get(entry.name) ?? []), entry]);
      }
    }
    return this.#byName;
  }

  #entriesIn(path: string): Entry[] {
    if (/\.xaml$/i.test(path)) return this.#viewIn(path);
    if (this.folder.isStrings(path))
      return [{ path, name: posix.basename(path).slice(0, -5), exportName: 'default', base: undefined, statics: [] }];
    if (!SOURCE.test(path)) return [];
    // The class of a code-behind is found through its XAML file.
    const isView = ({ base }: ExportedType): boolean => path.endsWith('.xaml.ts') && !!base?.from?.endsWith('.xaml');
    return this.#exportsOf(path)
      .filter((type) => !isView(type))
      .map((type) => ({ ...type, path }));
  }

  #textOf(path: string): string {
    try {
      return this.folder.read(path).text;
    } catch {
      return this.folder.readCode(path);
    }
  }

  /** Only the root tag is needed, so a file with a fault further down is still found, and reports that fault itself. */
  #viewIn(path: string): Entry[] {
    const text = this.#textOf(path).replaceAll(/<!--.*?-->|<\?.*?\?>/gs, '');
    const [, prefix, root] = /<(\w+:)?(\w+)/.exec(text) ?? [];
    const [, clrNamespace = '', name] = /\s\w+:Class\s*=\s*["'](?:([^"']*)\.)?([^"'.]+)["']/.exec(text) ?? [];
    if (!root || !name) return [];
    const codeBehind = this.folder.codeBehindOf(path);
    const statics = (codeBehind && this.#exportsOf(codeBehind).find((type) => type.name === name)?.statics) || [];
    return [
      {
        path,
        name,
        exportName: 'default',
        clrNamespace,
        statics,
        base: { name: root, from: prefix ? undefined : 'xamlet' },
      },
    ];
  }

  #exportsOf(path: string): ExportedType[] {
    return exportedTypes(path, readFileSync(this.folder.fileAt(path), 'utf8'));
  }
}

function stockBase({ base }: Entry): Class | undefined {
  return base?.from?.startsWith('xamlet') ? findStockType(base.name)?.described : undefined;
}
