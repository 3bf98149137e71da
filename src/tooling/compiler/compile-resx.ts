import { posix } from 'node:path';
import { camelCase, findAttribute, parseXml, type SourceText, type XmlElement } from '../../syntax/index.js';
import type { ProjectFolder } from '../project/project-folder.js';

function childrenNamed(element: XmlElement, name: string): XmlElement[] {
  return element.children.filter((child): child is XmlElement => child.kind === 'element' && child.name === name);
}

/**
 * The strings of a .resx file, by member name. Entries with a type are pictures and other files, which are left out.
 * Of two entries with the very same key the first counts, as in .NET.
 */
export function stringsIn(source: SourceText): [name: string, text: string][] {
  const members = new Map<string, { key: string; text: string }>();
  for (const data of childrenNamed(parseXml(source), 'data')) {
    const key = findAttribute(data, '', 'name')?.value;
    if (!key) throw source.error(data.start, 'A <data> element needs a name.');
    const type = findAttribute(data, '', 'type') ?? findAttribute(data, '', 'mimetype');
    if (type && !type.value.startsWith('System.String')) continue;
    const pieces = childrenNamed(data, 'value')[0]?.children ?? [];
    const text = pieces.map((child) => (child.kind === 'text' ? child.text : '')).join('');
    const name = camelCase(key.replaceAll(/[^\p{L}\p{N}_]/gu, '_'));
    const first = members.get(name);
    if (!first) members.set(name, { key, text });
    else if (first.key !== key && first.text !== text)
      throw source.error(
        data.start,
        `The keys '${first.key}' and '${key}' would both be the member '${name}'. Rename one.`,
      );
  }
  return Array.from(members, ([name, { text }]) => [name, text]);
}

/** Compiles Strings.resx, with Strings.de.resx and the like beside it, to a module whose default export has the strings. */
export function compileResx(folder: ProjectFolder, path: string): string {
  const stem = path.slice(0, -'.resx'.length);
  const tables = folder.files
    .filter((each) => each.toLowerCase().startsWith(`${stem.toLowerCase()}.`) && /\.resx$/i.test(each))
    .map((each) => [each.slice(stem.length + 1, -'.resx'.length).toLowerCase(), stringsIn(folder.read(each))]);
  return `import { localizedStrings } from 'xamlet/compiled';

export default localizedStrings(${JSON.stringify(posix.basename(stem))},${JSON.stringify(tables)});
`;
}
