import { readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { statsOf } from './given-path.js';
import { UsageError } from './usage-error.js';

export function caseName(file: string): string {
  return basename(file).replace(/\.xaml$/i, '');
}

/** The XAML files that some paths name, directly or as their folders. */
export function findCases(paths: readonly string[]): string[] {
  const files = paths.flatMap((path) => {
    const stats = statsOf(path);
    if (stats.isDirectory())
      return readdirSync(path)
        .filter((name) => /(?<!(^|\.)app)\.xaml$/i.test(name))
        .sort()
        .map((name) => resolve(join(path, name)));
    if (!/\.xaml$/i.test(path)) throw new UsageError(`'${path}' is not a .xaml file.`);
    return [resolve(path)];
  });
  if (files.length === 0) throw new UsageError(`There is no .xaml file in ${paths.join(', ')}.`);
  const byName = new Map<string, string>();
  for (const file of files) {
    const other = byName.get(caseName(file)) ?? file;
    if (other !== file)
      throw new UsageError(
        `${other} and ${file} would write the same snapshot. Run them with different --out folders.`,
      );
    byName.set(caseName(file), file);
  }
  return [...byName.values()];
}
