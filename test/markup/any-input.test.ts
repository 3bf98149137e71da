import fc from 'fast-check';
import { expect, test } from 'vitest';
import { XamlError, XamlReader } from 'xamlet';
import { parse, showXaml, withNamespaces } from '../support/xaml.js';

const RUNS = { numRuns: 300 };
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

/** Texts that are joined from the pieces of a language, with any other characters between them. */
const textOf = (pieces) =>
  fc
    .array(fc.oneof({ weight: 8, arbitrary: fc.constantFrom(...pieces.split('|')) }, fc.string({ maxLength: 2 })), {
      maxLength: 12,
    })
    .map((parts) => parts.join(''));

/** A fault of the language's own, such as a TypeError, would be one that nobody has worded for the user. */
function givesResultOrLocatedError(load) {
  try {
    load();
  } catch (error) {
    expect(error).toBeInstanceOf(XamlError);
    expect(error.message).toMatch(/^Test\.xaml:\d+:\d+ \S/);
    expect(error.message).not.toMatch(/Cannot read prop|is not a function|is not iterable|call stack|Invalid array/);
  }
}

const NUMBERS = '1|0|-|+|.|5|e|E9|1e999|NaN|Infinity|Auto|,| ';

test.each([
  [
    'a markup extension',
    'Grid Tag',
    "{|}|{}|Binding |x:Static |x:Type |StaticResource |x:Null|=|,|'|\\| |Path|Source|a|.",
  ],
  ['a length', 'Grid Width', `${NUMBERS}|px|in|cm|pt`],
  ['a thickness', 'Grid Margin', `${NUMBERS}|px`],
  ['a corner radius', 'Border CornerRadius', NUMBERS],
  ['a list of tracks', 'Grid ColumnDefinitions', `${NUMBERS}|*|px`],
  ['a colour', 'Grid Background', `#|sc#|F|00|fa|Red|${NUMBERS}`],
  ['a matrix', 'Grid RenderTransform', `${NUMBERS}|Identity|1,0,0,1`],
  ['a path', 'Path Data', `${NUMBERS}|M0,0|m|L|H|v|C|S|q|T|A|Z|F1|1,2 `],
  ['a list of points', 'Polygon Points', NUMBERS],
  ['a font', 'TextBlock FontFamily', 'Arial|,|#|./|/| |pack://'],
  ['a font weight', 'TextBlock FontWeight', `Bold|${NUMBERS}`],
  ['a gesture', 'KeyBinding Gesture', 'Ctrl|Shift|+|A|F1|,| |Del'],
  ['a duration', 'DoubleAnimation Duration', `${NUMBERS}|:|Forever`],
  ['a repeat behaviour', 'DoubleAnimation RepeatBehavior', `${NUMBERS}|:|x`],
  ['a key time', 'LinearDoubleKeyFrame KeyTime', `${NUMBERS}|:|%|Uniform`],
  ['a date', 'DatePicker SelectedDate', '2030|3|14|/|-|:|T|Z| |March|PM'],
  ['a binding path', 'Binding Path', 'a|B|.|/|[|]|(|)|^|,|0|Grid.Row|sys:|Int32| '],
])('any text for %s gives a value or a located error', (_, place, pieces) => {
  const [type, member] = place.split(' ');
  const load = (text) => parse(`<${type} ${member}="${escaped(text)}"/>`);
  fc.assert(
    fc.property(textOf(pieces), (text) => givesResultOrLocatedError(() => load(text))),
    RUNS,
  );
});

test('any format string gives a text or a located warning', () => {
  const formats = textOf("{0|}|{|{{|:|,|-5|N|C2|X|P|E|#|0|.|;|%|'|\\|yyyy|MMM|d|hh|tt|zzz|f| ");
  const values = fc.constantFrom(-1234.5, 0, 1e21, NaN, new Date(2030, 2, 14), 'text', true);
  fc.assert(
    fc.property(formats, values, (format, value) => {
      const binding = `<Binding Path="Value" StringFormat="{}${escaped(format)}"/>`;
      const shown = showXaml(`<TextBlock><TextBlock.Text>${binding}</TextBlock.Text></TextBlock>`, { data: { value } });
      for (const warning of shown.warnings) expect(warning).toMatch(/^Test\.xaml:1:\d+ (?!.*Cannot read prop)/);
      expect(typeof shown.view.text).toBe('string');
      shown.dispose();
    }),
    RUNS,
  );
});

test('a view with any part cut out, doubled or swapped loads, or gives a located error', () => {
  const view = withNamespaces(`<Grid ColumnDefinitions="Auto,*"><Grid.Resources>
    <Style x:Key="a" TargetType="{x:Type Button}"><Setter Property="Template"><Setter.Value>
      <ControlTemplate TargetType="Button"><Border x:Name="b" Background="{TemplateBinding Background}"/>
        <ControlTemplate.Triggers><Trigger Property="IsPressed" Value="True">
          <Setter TargetName="b" Property="Padding" Value="2"/></Trigger></ControlTemplate.Triggers>
      </ControlTemplate></Setter.Value></Setter></Style></Grid.Resources>
    <Button Style="{StaticResource a}" Grid.Column="1" Tag="{Binding Text, ElementName=c}">Go</Button>
    <TextBlock Name="c">One <Bold>two</Bold><LineBreak/></TextBlock></Grid>`);
  const tokens = view.match(/<[^>]*>|[^<]+/g).flatMap((tag) => tag.split(/(?= [\w:.]+=")|(?=\/?>$)/));
  const place = fc.nat(tokens.length - 1);
  const edits = fc.array(fc.tuple(place, fc.option(place, { freq: 2 })), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(edits, (changes) => {
      const text = changes.reduce((parts, [at, from]) => parts.with(at, tokens[from] ?? ''), tokens).join('');
      givesResultOrLocatedError(() => XamlReader.parse(text, { file: 'Test.xaml' }));
    }),
    { ...RUNS, numRuns: 1500 },
  );
});

test('any bytes give a view or a located error', () => {
  const starts = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff], [0x3c]);
  fc.assert(
    fc.property(starts, fc.uint8Array(), (start, rest) =>
      givesResultOrLocatedError(() => XamlReader.parse(Uint8Array.of(...start, ...rest), { file: 'Test.xaml' })),
    ),
    RUNS,
  );
});
