import { CultureInfo } from '../../format/index.js';

type Table = readonly (readonly [name: string, text: string])[];

/**
 * The strings of a set of .resx files, as members of a class and of its instances, as a binding finds them in WPF. Each read
 * gives the text for `CultureInfo.currentUICulture`: that of `de-CH`, else of `de`, else of the file with no culture,
 * whose name here is empty.
 */
export function localizedStrings(
  className: string,
  tables: readonly (readonly [culture: string, strings: Table])[],
): object {
  const byCulture = new Map(tables.map(([culture, strings]) => [culture, new Map(strings)]));
  const read = (name: string, culture: string): string | undefined =>
    byCulture.get(culture)?.get(name) ?? (culture ? read(name, culture.replace(/-?[^-]*$/, '')) : undefined);
  const strings = Object.defineProperty(class {}, 'name', { value: className });
  for (const name of byCulture.get('')?.keys() ?? []) {
    const get = (): string | undefined => read(name, CultureInfo.currentUICulture.name.toLowerCase());
    for (const holder of [strings, strings.prototype]) Reflect.defineProperty(holder, name, { enumerable: true, get });
  }
  return strings;
}
