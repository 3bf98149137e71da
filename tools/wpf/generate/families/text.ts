// Text measured, wrapped and trimmed in the four bundled fonts.
import type { Case } from '../family.js';
import type { Random } from '../random.js';
import { type Attributes, type Content, el, type Element, member } from '../xaml.js';

export function generate(r: Random): Case {
  const blocks = r.times(1, 4, () => r.pick(textBlock, textBlock, textBlock, label, textBox)(r));
  const columns = member('Grid.ColumnDefinitions', el('ColumnDefinition', { Width: 'Auto' }), el('ColumnDefinition'));
  const view = r.pick(
    () => el('StackPanel', {}, blocks),
    () => el('WrapPanel', {}, blocks),
    () => el('Grid', {}, columns, label(r), el('StackPanel', { 'Grid.Column': 1 }, blocks)),
  )();
  view.attributes['TextElement.FontSize'] = r.maybe(0.2, 11, 14, '10pt');
  return {
    view,
    size: [r.int(200, 500), 600],
    steps: r.times(0, 1, () => ({ do: 'resize', size: [r.int(150, 600), 600] })),
  };
}

const font = (r: Random, odds: number): Attributes => ({
  FontFamily: r.maybe(odds, 'Arial', 'Times New Roman', 'Courier New', 'Segoe UI'),
  FontSize: r.maybe(odds, r.number(9, 28), '12pt'),
  FontWeight: r.maybe(odds / 2, 'Bold', 'Normal'),
  FontStyle: r.maybe(odds / 3, 'Italic'),
});

const placed = (r: Random): Attributes => ({
  Name: r.name(),
  HorizontalAlignment: r.pick('Left', 'Left', r.horizontal()),
  Padding: r.maybe(0.25, r.thickness(0, 10)),
  MaxWidth: r.maybe(0.25, r.number(60, 300)),
  ...font(r, 0.4),
});

function inline(r: Random): Content {
  return r.pick(
    () => r.pick('', ' ', '\n    ') + r.words(1, 8) + r.pick('', ' ', '  '),
    () => r.words(1, 8),
    () => el('Run', { Text: r.words(1, 4), ...font(r, 0.4) }),
    () => el(r.pick('Bold', 'Italic', 'Underline', 'Span'), {}, r.words(1, 4)),
    () => el('LineBreak'),
    () =>
      el(
        'InlineUIContainer',
        {},
        el('Border', { Name: r.name(), Width: r.int(8, 40), Height: r.int(6, 30), Background: r.colour() }),
      ),
  )();
}

function textBlock(r: Random): Element {
  const attributes = {
    ...placed(r),
    TextWrapping: r.maybe(0.6, 'Wrap', 'Wrap', 'WrapWithOverflow'),
    TextAlignment: r.maybe(0.2, 'Center', 'Right'),
    LineHeight: r.maybe(0.12, r.number(12, 32)),
    LineStackingStrategy: r.maybe(0.06, 'BlockLineHeight'),
  };
  if (r.chance(0.35))
    return el(
      'TextBlock',
      { ...attributes, 'xml:space': r.maybe(0.1, 'preserve') },
      r.times(1, 5, () => inline(r)),
    );
  const text = r.pick(
    r.words(1, 4),
    r.words(5, 30),
    r.words(5, 30),
    `${r.words(1, 5)}\n${r.words(1, 9)}`,
    `${r.words(1, 3)}  `,
    '',
  );
  return el('TextBlock', {
    ...attributes,
    Text: text,
    TextTrimming: attributes.TextWrapping ? undefined : r.maybe(0.4, 'CharacterEllipsis', 'WordEllipsis'),
  });
}

const label = (r: Random): Element => el('Label', { ...placed(r), Content: r.pick('', '', '_') + r.words(1, 3) });

const textBox = (r: Random): Element =>
  el('TextBox', { ...placed(r), Text: r.words(0, 12), TextWrapping: r.maybe(0.4, 'Wrap') });
