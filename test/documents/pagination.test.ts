import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Bold, FlowDocument, Paragraph, Size } from 'xamlet';
import { boxesOf, flow, lines, pagesOf } from './support.js';

const cell = (words, attributes = '') => `<TableCell ${attributes}>${lines(words)}</TableCell>`;
const row = (...cells) => `<TableRow>${cells.join('')}</TableRow>`;
const table = (...groups) => `<Table Margin="0" CellSpacing="0">${groups.join('')}</Table>`;
const group = (rows, attributes = '') => `<TableRowGroup ${attributes}>${rows.join('')}</TableRowGroup>`;
const HEADER = group([row(cell('H'))], 'xl:Pagination.IsTableHeader="True"');
const fragmentsOf = (boxes) => boxes.flatMap(({ fragments }) => fragments);

describe('on pages of three lines', () => {
  test.each([
    ['a paragraph breaks between lines', lines('a b c d'), ['a b c', 'd']],
    ['KeepTogether moves a paragraph whole', lines('a b') + lines('c d', 'KeepTogether="True"'), ['a b', 'c d']],
    ['KeepTogether yields where no page could hold it', lines('a b c d', 'KeepTogether="True"'), ['a b c', 'd']],
    [
      'KeepWithNext takes a heading along',
      lines('a b') + lines('c', 'KeepWithNext="True"') + lines('d'),
      ['a b', 'c d'],
    ],
    [
      'MinOrphanLines leaves no line alone before a break',
      lines('a b') + lines('c d e', 'MinOrphanLines="2"'),
      ['a b', 'c d e'],
    ],
    ['MinWidowLines leaves no line alone after a break', lines('a b c d', 'MinWidowLines="2"'), ['a b', 'c d']],
    [
      'BreakPageBefore starts a page, but no empty one',
      lines('a', 'BreakPageBefore="True"') + lines('b', 'BreakPageBefore="True"'),
      ['a', 'b'],
    ],
    ['a row breaks between lines', table(group([row(cell('a b c d'), cell('x'))])), ['a b c x', 'd']],
    [
      'a cell that spans rows goes on over the break',
      table(group([row(cell('a b c d', 'RowSpan="2"'), cell('x y z')), row(cell('w'))])),
      ['a b c x y z', 'd w'],
    ],
    [
      'a table header comes again on each page',
      table(HEADER, group('abcde'.split('').map((each) => row(cell(each))))),
      ['H a b', 'H c d', 'H e'],
    ],
    ['a table header is never left alone', lines('x y') + table(HEADER, group([row(cell('a'))])), ['x y', 'H a']],
    [
      'a floater that is too long goes on',
      `<Paragraph><Floater Width="50" Margin="0" Padding="0" HorizontalAlignment="Left">${lines('a b c d')}</Floater>x</Paragraph>`,
      ['x a b c', 'd'],
    ],
    [
      'a list numbers on over a break',
      `<List MarkerStyle="UpperRoman" StartIndex="3">${['a b', 'c d', 'e'].map((each) => `<ListItem>${lines(each)}</ListItem>`).join('')}</List>`,
      ['III. a b IV. c', 'd V. e'],
    ],
    ['an empty document has one page', '', ['']],
  ])('%s', (_, content, expected) => expect(pagesOf(flow(content), 300, 60)).toEqual(expected));
});

test('text fills the columns in turn, and BreakColumnBefore starts the next', () => {
  const document = flow(lines('a b c') + lines('d', 'BreakColumnBefore="True"'), 'ColumnWidth="90" ColumnGap="10"');
  const [page] = boxesOf(document, 320, 40);
  expect(fragmentsOf(page).map(({ text, x }) => `${text}${x}`)).toEqual(['a0', 'b0', 'c110', 'd220']);
});

test('a justified line ends at the margin, and the last line does not', () => {
  const [page] = boxesOf(flow('<Paragraph>one two three four five six seven</Paragraph>'), 100, 100);
  const ends = fragmentsOf(page)
    .filter(({ text }) => text.trim())
    .map(({ x, width }) => Math.round(x + width));
  expect(ends[0]).toBe(100);
  expect(ends.at(-1)).toBeLessThan(90);
});

test('a figure takes its room from text that came before its anchor', () => {
  const figure = `<Figure Width="1 content" Height="40" Margin="0" Padding="0" VerticalAnchor="ContentTop">${lines('F')}</Figure>`;
  const [page] = boxesOf(flow(`${lines('a')}<Paragraph Margin="0">b${figure}</Paragraph>`), 300, 200);
  const tops = Object.fromEntries(fragmentsOf(page).map(({ text, baseline }) => [text, Math.floor(baseline / 20)]));
  expect(tops).toEqual({ F: 0, a: 2, b: 3 });
});

test('right-to-left text starts at the right, and the Latin in it keeps its order', () => {
  const [page] = boxesOf(
    flow('<Paragraph>אב one <Bold>two</Bold> גד</Paragraph>', 'FlowDirection="RightToLeft"'),
    300,
    60,
  );
  const fragments = fragmentsOf(page).toSorted((one, other) => one.x - other.x);
  expect(fragments.flatMap(({ text }) => text.trim() || [])).toEqual(['גד', 'one', 'two', 'אב']);
  expect(fragments.at(-1).x + fragments.at(-1).width).toBeCloseTo(300);
});

test('a document made in code has its default styles, and is broken anew when it changes', () => {
  const document = new FlowDocument(new Paragraph(new Bold('a')));
  expect(fragmentsOf(boxesOf(document, 300, 300)[0])[0].style.font).toMatchObject({
    size: 16,
    typeface: { weight: 700 },
  });
  document.blocks.add(Object.assign(new Paragraph('b'), { breakPageBefore: true }));
  expect(document.documentPaginator.pageCount).toBe(2);
});

test('a page that is not there, a page with no size, and a child of the wrong kind are errors', () => {
  const document = flow(lines('a'));
  expect(() => document.documentPaginator.getPage(1)).toThrow('There is no page 1. The document has 1');
  expect(() => (document.documentPaginator.pageSize = new Size(0, 5))).toThrow('A page cannot be 0 × 5');
  expect(() => document.blocks.add(new Bold())).toThrow('A FlowDocument takes a Block here, not a Bold.');
});

test('every word is on just one page, whatever the blocks and however small the page', () => {
  const flags = fc.subarray([
    'KeepTogether="True"',
    'KeepWithNext="True"',
    'MinWidowLines="3"',
    'BreakPageBefore="True"',
    'Padding="9"',
  ]);
  const { block } = fc.letrec((tie) => {
    const some = fc.array(tie('block'), { maxLength: 2 }).map((blocks) => blocks.join(''));
    const spanned = fc
      .tuple(some, fc.integer({ min: 1, max: 3 }))
      .map(([inner, span]) => `<TableCell Padding="3" RowSpan="${span}">${inner}</TableCell>`);
    const rows = fc.array(
      fc.array(spanned, { maxLength: 2 }).map((cells) => row(...cells)),
      { maxLength: 3 },
    );
    return {
      block: fc.oneof(
        { maxDepth: 3 },
        fc
          .tuple(fc.integer({ min: 1, max: 6 }), flags)
          .map(([count, set]) => lines(Array(count).fill('@').join(' '), set.join(' '))),
        some.map((inner) => `<Section Padding="5">${inner}</Section>`),
        some.map((inner) => `<List><ListItem>${inner}</ListItem></List>`),
        rows.map((each) => table(group(each))),
        fc
          .tuple(fc.constantFrom('Floater', 'Figure'), some)
          .map(([tag, inner]) => `<Paragraph>@<${tag} Width="900">${inner}</${tag}></Paragraph>`),
      ),
    };
  });
  fc.assert(
    fc.property(fc.array(block, { maxLength: 4 }), fc.integer({ min: 5, max: 200 }), (blocks, height) => {
      const words = [];
      const content = blocks.join('').replaceAll('@', () => String.fromCharCode(0x100 + words.push(0)));
      const found = pagesOf(flow(content, 'ColumnWidth="1000"'), 2100, height).join('').replaceAll(' ', '');
      expect(found.split('').toSorted()).toEqual(words.map((_, index) => String.fromCharCode(0x101 + index)));
    }),
    { numRuns: 300 },
  );
});
