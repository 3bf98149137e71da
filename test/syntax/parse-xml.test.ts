import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { decodeXml, parseXml, SourceText, XamlError } from '#layers/syntax';

const RUNS = { numRuns: 1500 };

const joined = (...parts) => fc.array(fc.constantFrom(...parts), { maxLength: 5 }).map((chosen) => chosen.join(''));
const CHARACTERS = [
  'a',
  ' ',
  '\t',
  '\n',
  '\r\n',
  '\r',
  'é',
  '😀',
  '>',
  '&lt;',
  '&amp;',
  '&quot;',
  '&#10;',
  '&#x1F600;',
];
const name = fc.constantFrom('a', 'B.c', 'p:d', 'q:e-1', '_é');
const attributes = fc
  .uniqueArray(
    fc.tuple(fc.oneof(name, fc.constantFrom('xmlns', 'xmlns:p')), joined(...CHARACTERS), fc.constantFrom('"', "'")),
    {
      selector: ([key]) => key,
      maxLength: 3,
    },
  )
  .map((list) =>
    list
      .map(([key, text, quote]) => `\n${key} = ${quote}${key.startsWith('xmlns') ? 'urn:inner' : text}${quote}`)
      .join(''),
  );
const { element } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    joined(...CHARACTERS),
    fc.constantFrom('<!-- <a> & -->', '<![CDATA[<&\r\n]]>', '<?note a?>'),
    tie('element'),
  ),
  element: fc
    .tuple(name, attributes, fc.array(tie('node'), { maxLength: 3 }))
    .map(([tag, written, nodes]) =>
      nodes.length > 0 ? `<${tag}${written}>${nodes.join('')}</${tag} >` : `<${tag}${written}/>`,
    ),
}));
const documents = element.map((inner) => `<r xmlns:p="urn:p" xmlns:q="urn:q">${inner}</r>`);

function ours(xml) {
  const plain = (node) =>
    node.kind === 'text'
      ? node.text
      : [
          node.namespace,
          node.localName,
          node.attributes.map((each) => [each.namespace, each.localName, each.value]),
          node.children.map(plain),
        ];
  try {
    return plain(parseXml(new SourceText('a.xml', xml)));
  } catch (error) {
    if (error instanceof XamlError) return 'malformed';
    throw error;
  }
}

function theirs(xml) {
  const parser = new SaxesParser({ xmlns: true });
  const open = [[]];
  const addText = (text) => {
    const siblings = open.at(-1);
    if (text && open.length > 1) siblings.push(typeof siblings.at(-1) === 'string' ? siblings.pop() + text : text);
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => open.pop());
  parser.on('opentag', (tag) => {
    const own = Object.values(tag.attributes).filter((each) => each.name !== 'xmlns' && each.prefix !== 'xmlns');
    const children = [];
    open.at(-1).push([tag.uri, tag.local, own.map((each) => [each.uri, each.local, each.value]), children]);
    open.push(children);
  });
  try {
    parser.write(xml).close();
    return open[0][0];
  } catch {
    return 'malformed';
  }
}

test('a well-formed document gives the tree that saxes gives', () => {
  fc.assert(
    fc.property(documents, (xml) => {
      expect(ours(xml)).not.toBe('malformed');
      expect(ours(xml)).toEqual(theirs(xml));
    }),
    RUNS,
  );
});

test('a document with one character changed is read or refused as saxes does', () => {
  const typed = fc.constantFrom('', '<', '>', '&', '"', "'", '/', '=', ';', ':', '-', '\0');
  fc.assert(
    fc.property(documents, fc.nat(), typed, (xml, place, character) => {
      const index = place % xml.length;
      const changed = xml.slice(0, index) + character + xml.slice(index + 1);
      // Saxes lets a lone surrogate and a part of a name that starts with a hyphen through, which XML does not.
      fc.pre(changed.isWellFormed() && !/:[-.\d]/.test(changed));
      expect(ours(changed)).toEqual(theirs(changed));
    }),
    RUNS,
  );
});

test.each([
  ['<a>\r\n <b>\r\n</a>', 'a.xml:3:3 </a> does not match <b> on line 2.'],
  ['<a>\r<b c="1" c="2"/></a>', "a.xml:2:10 <b> has 'c' twice."],
  ['<a>&nbsp;</a>', "a.xml:1:4 XML does not know '&nbsp;'."],
  ['<!DOCTYPE a [<!ENTITY b "c">]><a/>', 'a.xml:1:1 XAML cannot have a DOCTYPE.'],
  ['', 'a.xml:1:1 Expected a root element'],
  ['<a>'.repeat(5000), 'Elements nest more than 400 deep.'],
])('fault %# is told with its line and column', (xml, message) => {
  expect(() => parseXml(new SourceText('a.xml', xml))).toThrow(message);
});

const TEXT = '<a b="Größe"/>';

test.each([
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16 with a mark', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(TEXT, 'utf16le').swap16()],
  ['the code page that it declares', Buffer.from(`<?xml version="1.0" encoding="windows-1252"?>${TEXT}`, 'latin1')],
  ['UTF-8 that claims to be UTF-16', Buffer.from(`<?xml version="1.0" encoding="utf-16"?>${TEXT}`)],
])('a file is read in %s', (_, bytes) => {
  expect(parseXml(new SourceText('a.xml', decodeXml(bytes, 'a.xml'))).attributes[0].value).toBe('Größe');
});

test('a code page that is not declared is not guessed', () => {
  expect(() => decodeXml(Buffer.from(TEXT, 'latin1'), 'a.xml')).toThrow('a.xml:1:9 This is not valid UTF-8.');
});

const declaring = (encoding, text) => Buffer.from(`<?xml version="1.0" encoding="${encoding}"?>${text}`, 'latin1');

test.each([
  ['windows-1252', '\x80 \x93a\x94 \x96 \x85\x99', '€ “a” – …™'],
  ['windows-1250', '\x80 \x84\x9E\x93', '€ „ž“'],
  ['windows-1251', '\x88 \xC4\xE0', '€ Да'],
  ['shift_jis', '\x93\xFA\x87\x40', '日①'],
  ['ks_c_5601-1987', '\xC7\xD1', '한'],
])('%s has the characters that it has on Windows', (encoding, bytes, text) => {
  expect(decodeXml(declaring(encoding, bytes), 'a.xml').split('?>')[1]).toBe(text);
});

test('a Korean syllable that only Windows has is read or refused, as the runtime can', async () => {
  const read = async () => decodeXml(declaring('ks_c_5601-1987', '\x8C\x63'), 'a.xml');
  expect(await read().catch(String)).toMatch(/똠$|a\.xml:1:48 This is not valid/);
});
