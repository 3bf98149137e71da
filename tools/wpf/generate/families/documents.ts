// Flow documents of several pages. The picture shows the first page, for the eye.
import type { Case } from '../family.js';
import type { Random } from '../random.js';
import { type Attributes, el, type Element, member } from '../xaml.js';

export function generate(r: Random): Case {
  const view = el(
    'FlowDocument',
    {
      FontFamily: r.pick('Arial', 'Times New Roman', 'Segoe UI'),
      FontSize: r.int(11, 16),
      PagePadding: r.maybe(0.8, r.thickness(20, 60)),
      ColumnWidth: r.maybe(0.8, 9999, 9999, 200),
      TextAlignment: r.maybe(0.5, 'Left'),
      LineHeight: r.maybe(0.15, 22),
    },
    r.times(10, 30, () => block(r)),
  );
  return { view, size: r.pick([816, 1056], [560, 794], [480, 320]) };
}

const paragraph = (r: Random, high: number, attributes?: Attributes): Element =>
  el(
    'Paragraph',
    attributes,
    r.words(1, high),
    r.chance(0.3) && [' ', el(r.pick('Bold', 'Italic'), {}, r.words(1, 5))],
  );

function table(r: Random): Element {
  const columns = r.int(2, 4);
  const border = r.pick({}, { BorderBrush: 'Gray', BorderThickness: 1, Padding: 3 });
  const row = (): Element =>
    el(
      'TableRow',
      {},
      r.times(columns, columns, () => el('TableCell', border, paragraph(r, 6))),
    );
  return el(
    'Table',
    { CellSpacing: r.maybe(0.5, 0, 4) },
    member(
      'Table.Columns',
      r.times(columns, columns, () => el('TableColumn', { Width: r.pick('*', '2*') })),
    ),
    el('TableRowGroup', {}, r.times(2, 14, row)),
  );
}

function block(r: Random): Element {
  const text = (): Element =>
    paragraph(r, 120, {
      Margin: r.maybe(0.2, r.thickness(0, 24)),
      TextIndent: r.maybe(0.15, 24),
      KeepTogether: r.maybe(0.1, 'True'),
    });
  return r.pick(
    text,
    text,
    text,
    text,
    () =>
      paragraph(r, 5, {
        FontSize: r.int(18, 26),
        FontWeight: 'Bold',
        KeepWithNext: r.maybe(0.5, 'True'),
        BreakPageBefore: r.maybe(0.15, 'True'),
      }),
    () =>
      el(
        'List',
        { MarkerStyle: r.maybe(0.5, 'Decimal', 'Square') },
        r.times(2, 8, () => el('ListItem', {}, paragraph(r, 25))),
      ),
    () => el('Section', { Padding: 8, Background: '#EEE' }, r.times(1, 3, text)),
    () => el('BlockUIContainer', {}, el('Rectangle', { Height: r.int(20, 150), Fill: r.colour() })),
    () => table(r),
  )();
}
