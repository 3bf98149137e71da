import type { SaveFileOptions } from './file-dialogs.js';

/** One choice of a filter. */
export interface FileType {
  readonly description: string;
  readonly patterns: readonly string[];
  /** With their dots. None if a pattern takes any extension. */
  readonly extensions: readonly string[];
}

/** Reads `Pictures|*.png;*.jpg|All Files|*.*`. Patterns alone, as in `*.pdf`, describe themselves. */
export function parseFilter(filter = ''): FileType[] {
  const parts = filter.includes('|') ? filter.split('|') : filter ? [filter, filter] : [];
  if (parts.length % 2 !== 0)
    throw new Error(`'${filter}' is not a filter. Write descriptions and patterns in pairs: Text (*.txt)|*.txt`);
  return Array.from({ length: parts.length / 2 }, (_, index) => {
    const patterns = parts[index * 2 + 1]!.split(';').flatMap((pattern) => pattern.trim() || []);
    const extensions = patterns.map((pattern) => /(\.[\p{L}\p{N}+]+)+$/u.exec(pattern)?.[0]);
    return {
      description: parts[index * 2]!.trim(),
      patterns,
      extensions: extensions.includes(undefined) ? [] : (extensions as string[]),
    };
  });
}

/** A test of whether a name fits any pattern of a filter, in any letter case. No filter takes every name. */
export function filterTest(filter?: string): (name: string) => boolean {
  const expressions = parseFilter(filter)
    .flatMap(({ patterns }) => patterns)
    .map((pattern) => (pattern === '*.*' ? '*' : pattern).replaceAll(/[.+^${}()[\]\\]/g, '\\$&'))
    .map((pattern) => new RegExp(`^${pattern.replaceAll('?', '.').replaceAll('*', '.*')}$`, 'is'));
  return (name) => expressions.length === 0 || expressions.some((expression) => expression.test(name));
}

/** The name that a save dialog starts with. */
export function suggestedName({ fileName, filter }: SaveFileOptions): string {
  const name = fileName || 'Untitled';
  return name.includes('.') ? name : name + (parseFilter(filter)[0]?.extensions[0] ?? '');
}

/** Throws unless `name` names a file directly inside a folder. */
export function checkFileName(name: string): void {
  if (/^\.{0,2}$|[/\\]/.test(name)) throw new Error(`'${name}' is not the name of a file. Give one without a path.`);
}
