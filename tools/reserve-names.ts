// The published types leave out members that are marked internal. A user's subclass that took such a name would break the
// class without a word, so this declares each name as private, which makes that an error of the compiler.
import { readFileSync, writeFileSync } from 'node:fs';

/** Sources and declarations are formatted, so a class ends at the first brace in the first column. */
const CLASS = /^(?:export )?(?:declare )?(?:abstract )?class (\w+)(?:<.*?>)?(?:\s+extends (\w+))?.*?^(?=\})/gms;
const INTERNAL_MEMBER = /^ {2}\/\*\* @internal(?:[^*]|\*(?!\/))*\*\/\n {2}((?:[a-z]+ )*?)(\w+)(?=[?!]?[(<:;]| =)/gm;
const DECLARED_MEMBER = /^ {4}(?:(?:protected|abstract|readonly|get|set) )*(\w+)[?(<:].*;\n/gm;

interface Reservation {
  readonly base: string | undefined;
  /** The internal members that the class adds to its instances. */
  readonly names: readonly string[];
}

function reservationsIn(source: string): [string, Reservation][] {
  return [...source.replaceAll(/^.*class .*\{\}$/gm, '').matchAll(CLASS)].map(([body, type, base]) => {
    const added = [...body.matchAll(INTERNAL_MEMBER)].filter(([, modifiers]) => !/static|override/.test(modifiers!));
    return [type!, { base, names: added.map(([, , name]) => name!).filter((name) => name !== 'constructor') }];
  });
}

/** Takes the paths of the sources, from `src/`. */
export function reserveInternalNames(paths: readonly string[]): void {
  const classes = new Map(paths.flatMap((path) => reservationsIn(readFileSync(`src/${path}`, 'utf8'))));
  const reservedBy = (type: string | undefined): string[] => {
    const own = classes.get(type!);
    return own ? [...own.names, ...reservedBy(own.base)] : [];
  };
  const reserve = (body: string, type: string, base: string | undefined): string => {
    const [inherited, own] = [reservedBy(base), new Set(classes.get(type)?.names)];
    // An override of an internal member is internal too.
    const kept = body.replaceAll(DECLARED_MEMBER, (member, name) => (inherited.includes(name) ? '' : member));
    for (const name of [...inherited, ...[...kept.matchAll(DECLARED_MEMBER)].map(([, each]) => each!)])
      own.delete(name);
    return kept + [...own].map((name) => `    private ${name};\n`).join('');
  };
  for (const path of paths) {
    const file = `dist/${path.replace(/ts$/, 'd.ts')}`;
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll(CLASS, reserve));
  }
}
