// What a file says of its data besides its run-time XAML: a designer's d:DataContext, and its code-behind.
import { type ObjectSyntax, parseXaml, parseXml, SourceText, XamlError, type XmlElement } from '../../syntax/index.js';

const DESIGNER = /\/expression\/blend\//;
const ASSIGNMENT = /\bthis\s*\.\s*dataContext\s*=(?!=)\s*([^;\n]*)/g;

/** A namespace of the same length that the parser does not ignore, so that every offset stays. */
const revealed = (text: string): string => text.replaceAll('/expression/blend/', '/expression/shown/');

/** The value of each d:DataContext, by the offset of its element. */
export function designContexts(source: SourceText): Map<number, ObjectSyntax> {
  const starts = new Map<number, number>();
  const look = ({ start, attributes, children }: XmlElement): void => {
    const inside = children.filter((child) => child.kind === 'element');
    const given = [...attributes, ...inside].find(
      ({ namespace, localName }) => DESIGNER.test(namespace) && /(^|\.)DataContext$/.test(localName),
    );
    if (given) starts.set(given.start, start);
    inside.forEach(look);
  };
  look(parseXml(source));
  const found = new Map<number, ObjectSyntax>();
  const collect = ({ members }: ObjectSyntax): void => {
    for (const { start, values } of members) {
      const objects = values.filter((value) => value.kind === 'object');
      if (starts.has(start) && objects[0]) found.set(starts.get(start)!, objects[0]);
      objects.forEach(collect);
    }
  };
  try {
    if (starts.size > 0)
      collect(parseXaml(new SourceText(source.file, revealed(source.text).replaceAll(':Ignorable=', ':Ignorabl_='))));
  } catch (error) {
    // What only a designer reads may be malformed without harm.
    if (!(error instanceof XamlError)) throw error;
  }
  return found;
}

/** What a code-behind gives as the DataContext: a class that it makes, a member of its own, or itself. */
export type CodeContext = { readonly className: string } | { readonly member: string } | 'itself' | 'unknown';

export function codeContext(code: string): CodeContext | undefined {
  if (/^\s*declare\s+(?:override\s+)?dataContext\s*:/m.test(code)) return { member: 'dataContext' };
  const [only, another] = new Set(Array.from(code.matchAll(ASSIGNMENT), ([, value]) => value!.trim()));
  if (only === undefined) return undefined;
  const className =
    /^new\s+([\w$]+)\s*(?:\([^()]*(?:\([^()]*\)[^()]*)*\))?$|^(?:inject|[\w.#]+\.(?:get|create))\(([A-Z][\w$]*)\)$/.exec(
      only,
    );
  const member = /^this\.([\w$]+)$/.exec(only)?.[1];
  if (another !== undefined) return 'unknown';
  if (className) return { className: className[1] ?? className[2]! };
  return member ? { member } : only === 'this' ? 'itself' : 'unknown';
}
