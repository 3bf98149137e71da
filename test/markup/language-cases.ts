// Each case is a sentence, some XAML, what to read from its root once it is shown, and the value that has.
import { Button, Grid, Thickness } from 'xamlet';

const content = (root) => root.content;
const tag = (root) => root.tag;
const runs = (root) => [...root.inlines].map((inline) => inline.text ?? inline.constructor.name);
const texts = (root) => [...root.children].map((child) => child.text);
const tagged = (element) => `<Label><Label.Tag>${element}</Label.Tag></Label>`;
const MC = 'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" xmlns:q="urn:notes"';

/** The values are those that WPF gives. */
const WHITE_SPACE = [
  ['content loses its outer space, and the rest collapses', '<Label>  one\n\t two  </Label>', content, 'one two'],
  ['xml:space keeps all of it', '<Label xml:space="preserve">  one\r\n two </Label>', content, '  one\n two '],
  ['an attribute keeps its space', '<Label Content=" one\n two "/>', content, ' one  two '],
  [
    'references collapse too, but for a no-break space',
    '<Label>a&#160;&#160;b&#10;c&#13;d</Label>',
    content,
    'a\u00A0\u00A0b c d',
  ],
  ['space alone is no content, even when it is kept', '<Label xml:space="preserve"> </Label>', content, null],
  ['a no-break space alone is content', '<Label>&#160;</Label>', content, '\u00A0'],
  ['CDATA is text like any other', '<Label><![CDATA[ one   <two> ]]></Label>', content, 'one <two>'],
  ['a comment parts nothing', '<Label>one <!-- c --> two</Label>', content, 'one two'],
  ['a line break between ideographs is a space', '<Label>漢\n字</Label>', content, '漢 字'],
  ['a property element is trimmed', '<Label><Label.Content> a  b </Label.Content></Label>', content, 'a b'],
  ['a string can keep its space', tagged('<sys:String xml:space="preserve"> a  b </sys:String>'), tag, ' a  b '],
  ['space between inlines is text', '<TextBlock> <Run>a</Run> <Run> b </Run> </TextBlock>', runs, ['a', ' ', 'b']],
  ['space beside a LineBreak is dropped', '<TextBlock>a <LineBreak/> b</TextBlock>', runs, ['a', 'LineBreak', 'b']],
  ['braces in content are text', '<Label>{}{Binding}</Label>', content, '{}{Binding}'],
  ['braces after a space are text', '<Label Content=" {x:Null}"/>', content, ' {x:Null}'],
];

/** An argument as it is written, and the text that WPF takes it for. */
const QUOTING = [
  ["'a, b'", 'a, b'],
  ['a\\,b', 'a,b'],
  ["' a '", ' a '],
  ['a b  ', 'a b'],
  ["'it\\'s'", "it's"],
  ['&quot;q,&quot;', 'q,'],
  ['{}{0}x', '{0}x'],
  ['{} {0}', ' {0}'],
  ['\\{0\\}', '{0}'],
  ["'{}{0}'", '{0}'],
  ["'\\{0\\}'", '{0}'],
  ['a\\\\b', 'a\\b'],
  ["''", ''],
  ['{}', ''],
  ['a,', 'a'],
  ["'{x:Static Visibility.Hidden}'", 'Hidden'],
].map(([written, text]) => [
  `the argument ${written} is "${text}"`,
  `<Label Content="{Binding Source=${written}}"/>`,
  content,
  text,
]);

const OBJECTS = [
  [
    'text is converted to the type of its property',
    '<Border Margin="1,2" Width="1in"/>',
    (root) => [root.margin, root.width],
    [new Thickness(1, 2, 1, 2), 96],
  ],
  [
    'an enum member may be in any letter case',
    '<StackPanel Orientation=" horizontal"/>',
    (root) => root.orientation,
    'Horizontal',
  ],
  [
    'an attached property is an attribute or an element',
    '<Border Grid.Row="2"><Grid.Column>3</Grid.Column></Border>',
    (root) => [root.getValue(Grid.rowProperty), root.getValue(Grid.columnProperty)],
    [2, 3],
  ],
  [
    'a collection takes its items directly',
    '<Grid><Grid.RowDefinitions><RowDefinition/><RowDefinition/></Grid.RowDefinitions></Grid>',
    (root) => [...root.rowDefinitions].length,
    2,
  ],
  [
    'definitions have a short form',
    '<Grid ColumnDefinitions="Auto,2*"/>',
    (root) => [...root.columnDefinitions].map(({ width }) => String(width)),
    ['Auto', '2*'],
  ],
  ['a struct takes attributes', tagged('<Thickness Left="2" Top="3"/>'), tag, new Thickness(2, 3, 0, 0)],
  ['an element may be only text', tagged('<Brush>Red</Brush>'), (root) => String(root.tag.color), '#FFFF0000'],
  [
    'sys: primitives are plain values',
    tagged(
      '<x:Array Type="sys:Object"><sys:Double> 1.5 </sys:Double><sys:Int32>2</sys:Int32><sys:Boolean>true</sys:Boolean><sys:Char>c</sys:Char></x:Array>',
    ),
    tag,
    [1.5, 2, true, 'c'],
  ],
  [
    'an empty primitive is zero or false',
    tagged('<x:Array Type="sys:Object"><sys:Int32/><sys:Boolean/></x:Array>'),
    tag,
    [0, false],
  ],
  [
    'text that looks like code stays text',
    '<Label Content="`${a}` &quot;); \\u0041 &lt;/script>"/>',
    content,
    '`${a}` "); \\u0041 </script>',
  ],
  [
    'a default namespace may have a prefix',
    '<p:Label xmlns:p="http://schemas.microsoft.com/winfx/2006/xaml/presentation" Content="a"/>',
    content,
    'a',
  ],
];

const DIRECTIVES = [
  ['x:Null is null', '<Label Background="{ x:Null }"/>', (root) => root.background, null],
  ['x:Type is the class', '<Label Tag="{x:Type TypeName=Button}"/>', tag, Button],
  ['x:Static reads an enum', tagged('<x:Static Member="Visibility.Hidden"/>'), tag, 'Hidden'],
  ["x:Static reads .NET's constants", '<Label Tag="{x:Static sys:Int32.MaxValue}"/>', tag, 2147483647],
  [
    'UnsetValue leaves the default',
    '<Label Width="{x:Static DependencyProperty.UnsetValue}"/>',
    (root) => root.width,
    NaN,
  ],
  [
    'x:Name and Name both name',
    '<Grid><Label x:Name="a" Tag="1"/><Label Name="b" Tag="2"/></Grid>',
    (root) => [root.findName('a').tag, root.findName('b').tag],
    ['1', '2'],
  ],
  ['x:Static reads a day of the week', '<Label Tag="{x:Static sys:DayOfWeek.Monday}"/>', tag, 'Monday'],
  [
    'a style for TextBoxBase applies only through one that is based on it',
    `<TextBox><TextBox.Resources>
      <Style TargetType="{x:Type TextBoxBase}"><Setter Property="Tag" Value="base"/></Style>
      <Style TargetType="TextBox" BasedOn="{StaticResource {x:Type TextBoxBase}}"><Setter Property="Width" Value="9"/></Style>
    </TextBox.Resources></TextBox>`,
    (root) => [root.tag, root.width],
    ['base', 9],
  ],
  [
    'a root with no x:Class takes the implicit style of its type',
    '<Grid><Grid.Resources><Style TargetType="Grid"><Setter Property="Tag" Value="a"/></Style></Grid.Resources></Grid>',
    tag,
    'a',
  ],
  ['x:Uid sets Uid', '<Label x:Uid="u"/>', (root) => root.uid, 'u'],
  [
    'x:Reference finds a later name',
    '<Grid Tag="{x:Reference b}"><Label x:Name="b"/></Grid>',
    (root) => root.tag.name,
    'b',
  ],
  [
    'x:Reference can be the source of a binding',
    '<Label Content="{Binding Tag, Source={x:Reference b}}"><Label.Tag><Border x:Name="b" Tag="t"/></Label.Tag></Label>',
    content,
    't',
  ],
  [
    'x:Class and its modifiers change nothing in the tree',
    '<Label x:Class="A.B" x:ClassModifier="internal" x:Name="a" x:FieldModifier="public" Tag="t"/>',
    tag,
    't',
  ],
  ['x:XData is its text', tagged('<x:XData><a b="c"/></x:XData>'), tag, '<a b="c"/>'],
  ['xml:lang sets Language', '<Label xml:lang="de-DE"/>', (root) => root.language.name, 'de-DE'],
  [
    'x:Shared="False" gives each user its own',
    '<Label Tag="{StaticResource a}" DataContext="{StaticResource a}"><Label.Resources><Border x:Key="a" x:Shared="False"/></Label.Resources></Label>',
    (root) => [root.tag.constructor.name, root.tag === root.dataContext],
    ['Border', false],
  ],
  [
    'an x:Key may be a type',
    '<Label Tag="{StaticResource {x:Type Grid}}"><Label.Resources><sys:String x:Key="{x:Type Grid}">g</sys:String></Label.Resources></Label>',
    tag,
    'g',
  ],
  [
    "a dictionary's Source is read",
    '<Label Tag="{StaticResource shared}"><Label.Resources><ResourceDictionary Source="Shared.xaml"/></Label.Resources></Label>',
    tag,
    'from afar',
  ],
  [
    'mc:Ignorable drops attributes and elements',
    `<StackPanel ${MC} mc:Ignorable="q" q:Note="{"><q:Note><Nonsense/></q:Note><TextBlock Text="a"/></StackPanel>`,
    texts,
    ['a'],
  ],
  [
    'mc:AlternateContent gives its fallback',
    `<StackPanel ${MC}><mc:AlternateContent><mc:Choice Requires="q"><q:A/></mc:Choice><mc:Fallback><TextBlock Text="b"/></mc:Fallback></mc:AlternateContent></StackPanel>`,
    texts,
    ['b'],
  ],
];

const OWN_TYPES = [
  [
    'a plain member takes the type of its first value',
    tagged('<local:Person Name="7" Age="7" IsAdult="True"/>'),
    ({ tag: { name, age, isAdult } }) => [name, age, isAdult],
    ['7', 7, true],
  ],
  [
    'a plain member takes an object',
    tagged('<local:Person><local:Person.Friend><local:Person Name="B"/></local:Person.Friend></local:Person>'),
    (root) => root.tag.friend.name,
    'B',
  ],
  [
    'content goes to the list that the class names',
    tagged('<local:Person><sys:String>cat</sys:String></local:Person>'),
    (root) => root.tag.pets,
    ['cat'],
  ],
  ['a static member is found by its camelCase name', '<Label Tag="{x:Static local:Person.Nobody}"/>', tag, 'no one'],
  ['an enum member can be an element', tagged('<local:Mood>Cross</local:Mood>'), tag, 'Cross'],
  [
    'own dependency properties convert and bind',
    '<local:Gauge Mood="cross" Tag="4" Level="{Binding Tag, RelativeSource={RelativeSource Self}}"/>',
    (root) => [root.mood, root.level],
    ['Cross', 4],
  ],
  [
    'a style sets an own property',
    '<local:Gauge><local:Gauge.Style><Style TargetType="local:Gauge"><Setter Property="Level" Value="5"/></Style></local:Gauge.Style></local:Gauge>',
    (root) => root.level,
    5,
  ],
  [
    'a path reaches an own attached property',
    '<Label local:Gauge.Rank="2" Content="{Binding (local:Gauge.Rank), RelativeSource={RelativeSource Self}}"/>',
    content,
    2,
  ],
  [
    'an own extension takes arguments by place and by name',
    `<Label Tag="{local:Join a, {local:Join b, c}, Separator=', '}"/>`,
    tag,
    'a, b+c',
  ],
];

export const LANGUAGE_CASES = [...WHITE_SPACE, ...QUOTING, ...OBJECTS, ...DIRECTIVES, ...OWN_TYPES];
