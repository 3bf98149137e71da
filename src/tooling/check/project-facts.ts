import { fluentPalette } from '../../controls/index.js';
// What the check of one file needs to know of the project's others.
import {
  descendants,
  memberNamed,
  nameOf,
  type ObjectSyntax,
  parseXaml,
  textOf,
  XamlError,
} from '../../syntax/index.js';
import { isApplicationFile, isXaml, nearest } from '../project/project-folder.js';
import type { XamlProject } from '../project/xaml-project.js';

export interface Resource {
  readonly node: ObjectSyntax;
  readonly path: string;
}

const objectsIn = (node: ObjectSyntax, name: string | undefined): ObjectSyntax[] =>
  node.members
    .filter((member) => member.name === name)
    .flatMap(({ values }) => values.filter((value) => value.kind === 'object'));

const COMMENT_LINES = /^[ \t]*(\/\/.*|\/\*[^]*?\*\/)/gm;

const keyOf = (node: ObjectSyntax): string | undefined =>
  textOf(node.directives.get('Key') ?? node.directives.get('Name'));

export class ProjectFacts {
  readonly #roots = new Map<string, ObjectSyntax | undefined>();
  #code: Map<string, string> | undefined;
  #objects: Resource[] | undefined;
  #themeKeys: string[] | undefined;

  constructor(readonly project: XamlProject) {}

  /** Undefined for a file that cannot be parsed, which says so itself. */
  rootOf(path: string): ObjectSyntax | undefined {
    try {
      if (!this.#roots.has(path)) this.#roots.set(path, parseXaml(this.project.folder.read(path)));
    } catch (error) {
      if (!(error instanceof XamlError)) throw error;
      this.#roots.set(path, undefined);
    }
    return this.#roots.get(path);
  }

  /** The App.xaml that a file belongs to. */
  applicationOf(path: string): string | undefined {
    return nearest(this.project.folder.files.filter(isApplicationFile), path);
  }

  /** Every object of every XAML file. */
  get objects(): readonly Resource[] {
    return (this.#objects ??= this.project.folder.files.filter(isXaml).flatMap((path) => {
      const root = this.rootOf(path);
      return root ? Array.from(descendants(root), (node) => ({ node, path })) : [];
    }));
  }

  /** The text of each TypeScript and C# file, without the lines that are comments. */
  get code(): ReadonlyMap<string, string> {
    const { folder } = this.project;
    return (this.#code ??= new Map(
      folder.files
        .filter((path) => /\.(m?tsx?|cs)$/.test(path))
        .map((path) => [path, folder.readCode(path).replaceAll(COMMENT_LINES, '')]),
    ));
  }

  /** Whether code may supply a resource or register a name, since it has the very text. */
  isInCode(text: string): boolean {
    const quoted = ["'", '"', '`'].map((quote) => quote + text + quote);
    return [...this.code].some(
      ([path, code]) => !/\.(test|spec)\./.test(path) && quoted.some((each) => code.includes(each)),
    );
  }

  /** The keys of the Fluent theme's resources, in a project that may use that theme. */
  get themeKeys(): readonly string[] {
    const mayBeFluent = (): boolean =>
      this.objects.some(({ node }) => node.members.some(({ name }) => name === 'ThemeMode')) ||
      [...this.code.values()].some((code) => /\bthemeMode\b/.test(code));
    return (this.#themeKeys ??= mayBeFluent()
      ? fluentPalette(false)
          .keys()
          .filter((key) => typeof key === 'string')
      : []);
  }

  hasKey(key: string): boolean {
    return this.objects.some(({ node }) => keyOf(node) === key);
  }

  hasNameOutside(name: string, own: string): boolean {
    return this.objects.some(({ node, path }) => path !== own && nameOf(node) === name);
  }

  /**
   * The resources that an element or a dictionary has, with those of the files that it merges. The key '*' says that
   * one of those files is missing, so that any key may be in it.
   */
  resourcesOf(node: ObjectSyntax, path: string, merging: readonly string[] = []): Map<string, Resource> {
    const isDictionary = node.name.endsWith('ResourceDictionary') || objectsIn(node, 'MergedDictionaries').length > 0;
    const entries = objectsIn(node, isDictionary ? undefined : 'Resources');
    const inner = [
      ...objectsIn(node, 'MergedDictionaries'),
      ...entries.filter((entry) => !keyOf(entry) && entry.name.endsWith('Dictionary')),
    ];
    const found = inner.flatMap((each): [string, Resource][] =>
      each.name === 'ResourceDictionary' ? [...this.resourcesOf(each, path, merging)] : [['*', { node: each, path }]],
    );
    const uri = isDictionary ? textOf(memberNamed(node, 'Source')) : undefined;
    const file = uri && this.project.folder.find(uri, path);
    const root = file && this.rootOf(file);
    if (uri && !root) found.push(['*', { node, path }]);
    if (root && !merging.includes(file)) found.push(...this.resourcesOf(root, file, [...merging, file]));
    return new Map([
      ...found,
      ...entries.flatMap((entry) => (keyOf(entry) ? [[keyOf(entry)!, { node: entry, path }] as const] : [])),
    ]);
  }
}
