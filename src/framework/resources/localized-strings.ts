import { CultureInfo } from '../../format/index.js';

type Table = readonly (readonly [name: string, text: string])[];

/**
 * The strings of a set of .resx files, as members. Each read gives the text for `CultureInfo.currentUICulture`: that
 * of `de-CH`, else of `de`, else of the file with no culture, whose name here is empty.
 */
export function localizedStrings(
  tables: readonly (readonly [culture: string, strings: Table])[],
): Readonly<Record<string, string>> {
  const byCulture = new Map(tables.map(([culture, strings]) => [culture, new Map(strings)]));
  const read = (name: string, culture: string): string | undefined =>
    byCulture.get(culture)?.get(name) ?? (culture ? read(name, culture.replace(/-?[^-]*$/, '')) : undefined);
  const strings = {};
  for (const name of byCulture.get('')?.keys() ?? []) {
    Object.defineProperty(strings, name, {
      enumerable: true,
      get: () => read(name, CultureInfo.currentUICulture.name.toLowerCase()),
    });
  }
  return strings;
}
