import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { CaseSettings } from '../../snapshots/index.js';
import { decodeXml, SourceText, suggest, type XamlError } from '../../syntax/index.js';
import { checkValues } from './json-values.js';
import { parseJson } from './parse-json.js';

type Json = Readonly<Record<string, unknown>>;
/** A test of a value, and what the value should have been. */
type Rule = readonly [test: (value: unknown) => boolean, expected: string];

const isObject = (value: unknown): value is Json => typeof value === 'object' && !!value && !Array.isArray(value);
const isText = (value: unknown): boolean => typeof value === 'string';
const isLength = (value: unknown): boolean => typeof value === 'number' && value >= 1 && value <= 16384;
const listOf =
  (test: Rule[0], length?: number): Rule[0] =>
  (value) =>
    Array.isArray(value) && value.length === (length ?? value.length) && value.every(test);
const optional = ([test, expected]: Rule): Rule => [(value) => value === undefined || test(value), expected];

const TEXT: Rule = [isText, 'text'];
const INDEX: Rule = [(value) => Number.isInteger(value), 'a whole number'];
const SIZE: Rule = [listOf(isLength, 2), '[width, height], each from 1 to 16384'];
const GIVEN: Rule = [(value) => value !== undefined, 'given'];

const SETTINGS: Readonly<Record<string, Rule>> = {
  size: optional(SIZE),
  app: optional([isText, 'the name of a file']),
  data: optional(GIVEN),
  watch: optional([listOf(isText), 'a list of property names']),
  steps: optional([listOf(isObject), 'a list of objects']),
  tolerance: optional([Number.isFinite, 'a number']),
  picture: optional([(value) => typeof value === 'boolean', 'true or false']),
};

const STEPS = new Map<unknown, Readonly<Record<string, Rule>>>(
  Object.entries<Record<string, Rule>>({
    resize: { size: SIZE },
    set: { element: TEXT, property: TEXT, value: TEXT },
    setCurrent: { element: TEXT, property: TEXT, value: TEXT },
    clear: { element: TEXT, property: TEXT },
    resource: { element: TEXT, key: TEXT, xaml: optional(TEXT) },
    data: { path: TEXT, value: GIVEN },
    insert: { path: TEXT, index: INDEX, value: GIVEN },
    remove: { path: TEXT, index: INDEX },
    move: { path: TEXT, index: INDEX, to: INDEX },
    seek: { key: TEXT, seconds: [Number.isFinite, 'a number'] },
    press: { keys: TEXT },
    click: { element: TEXT, at: optional([listOf(Number.isFinite, 2), '[x, y]']), keys: optional(TEXT) },
  }),
);

/** Reads and checks the NAME.case.json beside NAME.xaml, if there is one. */
export function readSettings(xamlFile: string): CaseSettings {
  const file = xamlFile.replace(/\.xaml$/i, '.case.json');
  if (!existsSync(file)) return {};
  const source = new SourceText(basename(file), decodeXml(readFileSync(file), basename(file)));
  const settings = parseJson(source);
  if (!isObject(settings))
    throw source.error(0, 'The settings of a case must be an object, such as {"size": [400, 300]}.');

  const at = (written: unknown): number => Math.max(0, source.text.indexOf(JSON.stringify(written)));
  checkMembers(settings, SETTINGS, 'A case', (name, reason) => source.error(at(name), reason));
  const stepStarts = [...source.text.matchAll(/(?<="do"\s*:\s*)"/g)].map(({ index }) => index);
  ((settings.steps ?? []) as Json[]).forEach(({ do: kind, ...step }, index) => {
    // The run itself tells of a kind of step that it does not know.
    const rules = STEPS.get(kind);
    const fault = (_: string, reason: string): XamlError => source.error(stepStarts[index] ?? 0, reason);
    if (rules) checkMembers(step, rules, `Step ${index + 1}, '${String(kind)}',`, fault);
  });
  checkValues(source);
  return settings;
}

function checkMembers(
  json: Json,
  rules: Readonly<Record<string, Rule>>,
  owner: string,
  fault: (name: string, reason: string) => XamlError,
): void {
  for (const name of Object.keys(json)) {
    if (!Object.hasOwn(rules, name))
      throw fault(name, `${owner} has no setting '${name}'.${suggest(name, Object.keys(rules))}`);
  }
  for (const [name, [test, expected]] of Object.entries(rules)) {
    if (!test(json[name])) throw fault(name, `${owner} needs '${name}' to be ${expected}.`);
  }
}
