import { posix } from 'node:path';
import { camelCase, findAttribute, parseXml, type SourceText, type XmlElement } from '../../syntax/index.js';
import type { ProjectFolder } from '../project/project-folder.js';

function childrenNamed(element: XmlElement, name: string): XmlElement[] {
  return element.children.filter((child): child is XmlElement => child.kind === 'element' && child.name === name);
}

/** The strings of a .resx file, by member name. Entries with a type are pictures and other files, which are left out. */
export function stringsIn(source: SourceText): [name: string, text: string][] {
  return childrenNamed(parseXml(source), 'data').flatMap((data): [string, string][] => {
    const name = findAttribute(data, '', 'name')?.value;
    if (!name) throw source.error(data.start, 'A <data> element needs a name.');
    const type = findAttribute(data, '', 'type') ?? findAttribute(data, '', 'mimetype');
    if (type && !type.value.startsWith('System.String')) return [];
    const text = childrenNamed(data, 'value')[0]
      ?.children.map((child) => (child.kind === 'text' ? child.text : ''))
      .join('');
    return [[camelCase(name.replaceAll(/[^\p{L}\p{N}_]/gu, '_')), text ?? '']];
  });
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
