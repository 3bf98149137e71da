import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { CaseSettings } from '../../snapshots/index.js';
import { decodeXml, SourceText, suggest } from '../../syntax/index.js';
import { parseJson } from './parse-json.js';
import { UsageError } from './usage-error.js';

const isLength = (value: unknown): boolean => typeof value === 'number' && value >= 1 && value <= 16384;
const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null && !Array.isArray(value);

/** Each member of a case's settings: a test of its value, and what to say when it fails. */
const MEMBERS: Readonly<Record<string, [test: (value: unknown) => boolean, expected: string]>> = {
  size: [
    (value) => Array.isArray(value) && value.length === 2 && value.every(isLength),
    '[width, height], each from 1 to 16384',
  ],
  app: [(value) => typeof value === 'string', 'the name of a file'],
  data: [() => true, ''],
  watch: [
    (value) => Array.isArray(value) && value.every((name) => typeof name === 'string'),
    'a list of property names',
  ],
  steps: [(value) => Array.isArray(value) && value.every(isObject), 'a list of objects'],
  tolerance: [(value) => typeof value === 'number', 'a number'],
  picture: [(value) => typeof value === 'boolean', 'true or false'],
};

export function caseName(file: string): string {
  return basename(file).replace(/\.xaml$/i, '');
}

/** The XAML files that some paths name, directly or as their folders. */
export function findCases(paths: readonly string[]): string[] {
  const files = paths.flatMap((path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new UsageError(`There is no file or folder '${path}'.`);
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

export function readSettings(xamlFile: string): CaseSettings {
  const file = xamlFile.replace(/\.xaml$/i, '.case.json');
  if (!existsSync(file)) return {};
  const source = new SourceText(basename(file), decodeXml(readFileSync(file), basename(file)));
  const settings = parseJson(source);
  if (!isObject(settings))
    throw source.error(0, 'The settings of a case must be an object, such as {"size": [400, 300]}.');
  for (const [name, value] of Object.entries(settings as object)) {
    const at = Math.max(0, source.text.indexOf(`"${name}"`));
    if (!Object.hasOwn(MEMBERS, name))
      throw source.error(at, `A case has no setting '${name}'.${suggest(name, Object.keys(MEMBERS))}`);
    if (!MEMBERS[name]![0](value)) throw source.error(at, `'${name}' must be ${MEMBERS[name]![1]}.`);
  }
  return settings as CaseSettings;
}
