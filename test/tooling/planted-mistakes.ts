// A project for `xamlet check`: pairs of XAML, the first with one mistake and the second with it corrected.

const SHOP = `import { command, observable, ObservableCollection } from 'xamlet/mvvm';

export enum Status { Open = 'Open', Paid = 'Paid' }
export enum Grade { Low, High }
export interface Supplier { readonly company: string }

export class Line {
  @observable accessor article = '';
  @observable accessor price = 0;
  readonly parts: Line[] = [];
}

export class Customer {
  static readonly guest = new Customer();
  @observable accessor name = '';
  readonly id = 1;
  URL = '';
}

export class Shop {
  @observable accessor title = '';
  @observable accessor customer: Customer | null = null;
  @observable accessor chosen: Line | null = null;
  @observable accessor chosenArticle = '';
  @observable accessor isBusy = false;
  @observable accessor status = Status.Open;
  @observable accessor either: Line | Customer = new Line();
  readonly lines = new ObservableCollection<Line>();
  readonly stock = new Map<string, Line>();
  readonly later = Promise.resolve(new Customer());
  readonly anything: unknown = null;
  readonly grade: Grade | null = Grade.Low;
  readonly stars: 1 | 2 = 1;
  readonly saveCommand = command(() => this.secret);
  readonly removeCommand = command((line: Line) => this.lines.remove(line));
  private secret = 1;
  get total(): number { return 0; }
  refresh(): void {}
}

export class Upper { convert(value: unknown): string { return String(value); } }
`;

const METER = `import { Control, dependencyProperty } from 'xamlet';

export class Meter extends Control {
  static readonly levelProperty = dependencyProperty(this, 'Level', Number);
  declare level: number;
  static readonly noteProperty = dependencyProperty(this, 'Note', Object);
  unit = '';
}
`;

const CODE_BEHIND = `import type { KeyEventArgs, RoutedEventArgs } from 'xamlet';
import View from './NAME.xaml';

export class NAME extends View {
  count = 0;
  private save_Click(_sender: unknown, _args: RoutedEventArgs): void {}
  onKey(_sender: unknown, _args: KeyEventArgs): void {}
}
`;

const text = (binding) => `<TextBlock Text="{Binding ${binding}}"/>`;
const list = (inside, attributes = '') => `<ListBox ItemsSource="{Binding Lines}" ${attributes}>${inside}</ListBox>`;
const rows = (inside) => list(`<ListBox.ItemTemplate><DataTemplate>${inside}</DataTemplate></ListBox.ItemTemplate>`);
const trigger = (attributes) =>
  `<Grid><Grid.Style><Style><Style.Triggers><DataTrigger ${attributes}/></Style.Triggers></Style></Grid.Style></Grid>`;
const within = (resource, inside = '') => `<Grid><Grid.Resources>${resource}</Grid.Resources>${inside}</Grid>`;
const multi = (attributes) =>
  `<TextBlock><TextBlock.Text><MultiBinding ${attributes}><Binding Path="Title"/><Binding Path="Total"/></MultiBinding></TextBlock.Text></TextBlock>`;

/** `«wrong|right»` marks the mistake. The error is expected where it starts, or at `^` if there is one. */
export const MISTAKES = {
  'a numeric enum as text': ['<TextBlock Text="{Binding «Grade|Stars»}"/>', 'Grade is a numeric enum'],
  'a misspelt member': [text('«Titel|Title»'), "Shop has no property 'Titel'. Did you mean 'Title'?"],
  'a misspelt member further along': [
    text('Customer.«Nmae|Name»'),
    "Customer has no property 'Nmae'. Did you mean 'Name'?",
  ],
  'a member in the wrong case': [text('Path=«Isbusy|IsBusy»'), "Did you mean 'IsBusy'?"],
  'a Binding element': ['<Label><Binding Path="«Totl|Total»"/></Label>', "no property 'Totl'"],
  'a private member': [text('«Secret|Total»'), "'Secret' is private"],
  'a static member': [text('Customer.«Guest|ID»'), 'Customer.Guest is static'],
  'a method as a value': [text('«Refresh|Customer.URL»'), 'Refresh is a method'],
  'an index into what is no list': [text('«Customer^[0]|Lines[0]»'), 'Customer is not a list or a map'],
  'a member of an indexed item': [text('Lines[0].«Name|Article»'), "Line has no property 'Name'"],
  "a member of a map's entry": [text('Stock[rope].«Cost|Price»'), "Line has no property 'Cost'"],
  'a current item of what is no list': [text('«Customer^/|Lines/»'), 'Customer is not a collection'],
  'a member of the current item': [text('Lines/«Articel|Article»'), "Did you mean 'Article'?"],
  'a member of a promised value': [text('Later.«Price|Name»'), "Customer has no property 'Price'"],
  'a member that no part of a union has': [text('Either.«Title|Price»'), "no property 'Title'"],
  'a member of a class that a path names': [
    text('Anything.(local:Line.«Prise|Price»)'),
    "Line has no property 'Prise'",
  ],
  'a getter that is two-way by default': [
    '<TextBox Text="{Binding «Total|Total, Mode=OneWay»}"/>',
    'Total is read-only. Text binds two ways',
  ],
  'a read-only field that is written': [text('Customer.«Id|Name», Mode=OneWayToSource'), 'Id is read-only'],
  'two ways with no path': ['<TextBox Text="{«Binding |Binding Title, »Mode=TwoWay}"/>', 'needs a path'],
  'two ways with a one-way converter': [
    '<TextBox Text="{Binding Title, Converter={^StaticResource upper}, Mode=«TwoWay|OneWay»}"/>',
    'has no convertBack',
  ],
  'a misspelt command': ['<Button Command="{Binding «SaveComand|SaveCommand»}"/>', "Did you mean 'SaveCommand'?"],
  'a method as a command': ['<Button Command="{Binding «Refresh|SaveCommand»}"/>', 'Refresh is not a command'],
  "a key binding's command": [
    '<Grid><Grid.InputBindings><KeyBinding Key="F5" Command="{Binding «Title|SaveCommand»}"/></Grid.InputBindings></Grid>',
    'not a command',
  ],
  'a parameter of another type': [
    '<Button Command="{Binding RemoveCommand}" CommandParameter="{^Binding «Customer|Chosen»}"/>',
    'not of the type that RemoveCommand takes',
  ],
  'text as a typed parameter': [
    '<Button Command="{Binding RemoveCommand}" CommandParameter="«rope|{x:Null}»"/>',
    'is text',
  ],
  'items from what is no list': ['<ListBox ItemsSource="{Binding «Customer|Stock»}"/>', 'Customer is not a collection'],
  'a boolean as a Visibility': [
    '<Grid Visibility="{Binding «IsBusy|IsBusy, Converter={StaticResource shown}»}"/>',
    'BooleanToVisibilityConverter',
  ],
  'text as a boolean': ['<CheckBox IsChecked="{Binding «Title|IsBusy»}"/>', 'Title is not a boolean'],
  'an object as a number': [
    '<ProgressBar Value="{Binding «Lines|Lines.Count», Mode=OneWay}"/>',
    'Lines is not a number',
  ],
  'a selected item of another type': [
    list('', 'SelectedItem="{Binding «ChosenArticle|Chosen»}"'),
    "not of the type of the list's items",
  ],
  "the outer context in an item's template": [rows(text('«Title|Article»')), "Line has no property 'Title'"],
  'the outer context by an ancestor': [
    rows(text('DataContext.«Price|Title», RelativeSource={RelativeSource AncestorType=ListBox}')),
    "Shop has no property 'Price'",
  ],
  "an item container's style": [
    list(
      '<ListBox.ItemContainerStyle><Style><Setter Property="Control.Tag" Value="{Binding «Total|Price»}"/></Style></ListBox.ItemContainerStyle>',
    ),
    "Line has no property 'Total'",
  ],
  'a keyed template, by its use': [
    within(
      `<DataTemplate x:Key="row">${text('«Label|Article»')}</DataTemplate>`,
      list('', 'ItemTemplate="{StaticResource row}"'),
    ),
    "Line has no property 'Label'",
  ],
  'a template with a DataType': [
    within(`<DataTemplate DataType="{x:Type local:Customer}">${text('«Price|Name»')}</DataTemplate>`),
    "Customer has no property 'Price'",
  ],
  "a hierarchical template's children": [
    within('<HierarchicalDataTemplate DataType="{x:Type local:Line}" ItemsSource="{Binding «Children|Parts»}"/>'),
    "Line has no property 'Children'",
  ],
  'a content template': [
    `<ContentControl Content="{Binding Customer}"><ContentControl.ContentTemplate><DataTemplate>${text('«Title|Name»')}</DataTemplate></ContentControl.ContentTemplate></ContentControl>`,
    "Customer has no property 'Title'",
  ],
  'a narrowed DataContext': [
    `<Grid DataContext="{Binding Customer}">${text('«Title|Name»')}</Grid>`,
    "Customer has no property 'Title'",
  ],
  "a designer's DataContext": [
    `<Grid d:DataContext="{d:DesignInstance Type={x:Type local:Line}}">${text('«Title|Price»')}</Grid>`,
    "Line has no property 'Title'",
  ],
  "a designer's interface": [
    `<Grid d:DataContext="{d:DesignInstance local:Supplier}">${text('«Firm|Company»')}</Grid>`,
    "Supplier has no property 'Firm'",
  ],
  "a designer's misspelt type": [
    '<Grid d:DataContext="{d:DesignInstance «local:Custmer|local:Customer»}"/>',
    "Did you mean 'Customer'?",
  ],
  "a grid's column": [
    '<DataGrid ItemsSource="{Binding Lines}"><DataGrid.Columns><DataGridTextColumn Header="{Binding Title}" Binding="{Binding «Title|Article»}"/></DataGrid.Columns></DataGrid>',
    "Line has no property 'Title'",
  ],
  "a list view's column": [
    '<ListView ItemsSource="{Binding Lines}"><ListView.View><GridView><GridViewColumn DisplayMemberBinding="{Binding «Total|Price»}"/></GridView></ListView.View></ListView>',
    "Line has no property 'Total'",
  ],
  'a dependency property with no declared member': [
    within('<local:Meter x:Key="proxy"/>', text('«Noet|Note.Anything», Source={StaticResource proxy}')),
    "Meter has no property 'Noet'",
  ],
  DisplayMemberPath: [list('', 'DisplayMemberPath="«Name|Article»"'), "Line has no property 'Name'"],
  SelectedValuePath: [list('', 'SelectedValuePath="«Id|Price»"'), "Line has no property 'Id'"],
  'a grouping': [
    within(
      '<CollectionViewSource x:Key="view" Source="{Binding Lines}"><CollectionViewSource.GroupDescriptions><PropertyGroupDescription PropertyName="«Kind|Article»"/></CollectionViewSource.GroupDescriptions></CollectionViewSource>',
    ),
    "Line has no property 'Kind'",
  ],
  "an item of a collection's view": [
    within(
      '<CollectionViewSource x:Key="view" Source="{Binding Lines}"/>',
      text('CurrentItem.«Name|Price», Source={StaticResource view}'),
    ),
    "Line has no property 'Name'",
  ],
  'an unknown ElementName': [
    text('Text, ElementName=«serch|search»'),
    "Nothing is named 'serch'. Did you mean 'search'?",
  ],
  "a named element's member": [text('«Txet|Text.Length», ElementName=search'), "TextBox has no property 'Txet'"],
  "a named list's selected item": [
    `<Grid>${list('', 'Name="all"')}${text('SelectedItem.«Name|Article», ElementName=all')}</Grid>`,
    "Line has no property 'Name'",
  ],
  "a member of the view's own class": [
    text('«Cuont|Count», RelativeSource={RelativeSource AncestorType=Window}'),
    "no property 'Cuont'",
  ],
  'a member of Self': [
    text('«IsChecked|Tag», RelativeSource={RelativeSource Self}'),
    "TextBlock has no property 'IsChecked'",
  ],
  'an ancestor that is not there': [
    text('Tag, RelativeSource={RelativeSource AncestorType=«UserControl|Window»}'),
    'no ancestor UserControl',
  ],
  'a TemplatedParent outside a template': [
    text('Tag, RelativeSource={^RelativeSource «TemplatedParent|Self»}'),
    'not part of a template',
  ],
  "a TemplatedParent's member": [
    within(
      `<ControlTemplate x:Key="look" TargetType="local:Meter">${text('«Levl|Level», RelativeSource={RelativeSource TemplatedParent}')}</ControlTemplate>`,
    ),
    "Meter has no property 'Levl'",
  ],
  'two sources': [
    '<TextBlock Text="{^Binding Text, ElementName=search«, Source=a|»}"/>',
    'both Source and ElementName',
  ],
  "a resource's member": [text('«Price|Name», Source={StaticResource customer}'), "Customer has no property 'Price'"],
  "a static member's member": [
    text('«Price|Name», Source={x:Static local:Customer.Guest}'),
    "Customer has no property 'Price'",
  ],
  'a misspelt static member': [
    '<Grid Tag="{x:Static local:Status.«Payed|Paid»}"/>',
    "Status has no static member 'Payed'",
  ],
  "a trigger's path": [trigger('Binding="{Binding «Busy|IsBusy»}" Value="True"'), "Shop has no property 'Busy'"],
  "a trigger's value": [trigger('Binding="{Binding Status}" Value="«Closed|Paid»"'), "Status is never 'Closed'"],
  'a MultiBinding with nothing to join it': [
    multi('«|StringFormat="{}{0}"»').replace('<Multi', '<^Multi'),
    'needs a Converter or a StringFormat',
  ],
  'a format with too many places': [multi('StringFormat="«a {2}|a {1}»"'), 'only 2 values'],
  'a misspelt option': [text('Title, «Mdoe|Mode»=OneWay'), "Did you mean 'Mode'?"],
  'a misspelt mode': [text('Title, Mode=«OneWey|OneWay»'), 'OneWey'],
  'a misspelt resource key': [
    text('Title, Converter={StaticResource «uper|upper»}'),
    "There is no resource 'uper'. Did you mean 'upper'?",
  ],
  'a misspelt dynamic key': ['<Grid Background="{DynamicResource «Acent|Accent»}"/>', "Did you mean 'Accent'?"],
  'a key that is out of sight': ['<Grid Tag="{StaticResource «look|Accent»}"/>', 'where this element cannot see it'],
  'a converter that is none': [text('Title, Converter={StaticResource «customer|upper»}'), 'which is no converter'],
  'a resource of another kind': [
    '<Label Style="{StaticResource «Accent|Caption»}"/>',
    "the resource 'Accent' is a SolidColorBrush",
  ],
  'a style for another class': [
    '<«Button|Label» Style="{StaticResource ^Caption}"/>',
    'is for a Label, and this is a Button',
  ],
  'a missing handler': [
    '<Button Click="«Save_Clik|Save_Click»"/>',
    "has no method 'Save_Clik'. Did you mean 'Save_Click'?",
  ],
  'a field as a handler': ['<Button Click="«Count|Save_Click»"/>', 'Count cannot handle Click'],
  'a handler of another event': ['<Button «Click|KeyDown»="^OnKey"/>', 'OnKey cannot handle Click'],
  "an action's method": [
    '<Grid><b:Interaction.Triggers><b:EventTrigger><b:CallMethodAction TargetObject="{Binding}" MethodName="«Reload|Refresh»"/></b:EventTrigger></b:Interaction.Triggers></Grid>',
    "Shop has no method 'Reload'",
  ],
  "a property of the project's control": [
    '<local:Meter «Levl|Level»="{Binding Total}"/>',
    "Meter has no property 'Levl'",
  ],
  "a value for the project's control": ['<local:Meter Level="«high|2.5»"/>', "'high' is no value of Meter.Level"],
  'a binding on a plain member': ['<local:Meter ^Unit="«{Binding Title}|kg»"/>', 'not a dependency property'],
  "a setter for the project's control": [
    within('<Style TargetType="local:Meter"><Setter Property="«Levl|Level»" Value="1"/></Style>'),
    "no dependency property 'Levl'",
  ],
};

const MARK = /«([^|]*)\|([^»]*)»/;
const HEAD = `<Window x:Class="Tests.NAME" xmlns:d="http://schemas.microsoft.com/expression/blend/2008" xmlns:b="http://schemas.microsoft.com/xaml/behaviors">
<Window.DataContext><local:Shop/></Window.DataContext>
<Window.Resources><local:Upper x:Key="upper"/><local:Customer x:Key="customer"/></Window.Resources>
<StackPanel><TextBox Name="search"/>`;

const view = (name, side) => ({
  [`${name}.xaml`]: [
    HEAD.replace('NAME', name),
    ...Object.values(MISTAKES).map(([xaml]) => xaml.replace(MARK, side).replace('^', '')),
    '</StackPanel></Window>',
  ].join('\n'),
  [`${name}.xaml.ts`]: CODE_BEHIND.replaceAll('NAME', name),
});

/** Where each mistake is in Wrong.xaml. */
export const PLACES = Object.entries(MISTAKES).map(([kind, [xaml, message]], index) => {
  const caret = xaml.replace(MARK, '$1').indexOf('^');
  return {
    kind,
    message,
    line: HEAD.split('\n').length + index + 1,
    column: (caret < 0 ? xaml.indexOf('«') : caret) + 1,
  };
});

export const PLANTED_PROJECT = {
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      target: 'es2023',
      lib: ['esnext', 'dom'],
      module: 'preserve',
      types: [],
      strict: true,
      noEmit: true,
      skipLibCheck: true,
    },
    contentMappers: [{ package: 'xamlet' }],
  }),
  'App.xaml': `<Application x:Class="Tests.App"><Application.Resources><ResourceDictionary>
    <ResourceDictionary.MergedDictionaries><ResourceDictionary Source="Look.xaml"/></ResourceDictionary.MergedDictionaries>
    <BooleanToVisibilityConverter x:Key="shown"/></ResourceDictionary></Application.Resources></Application>`,
  'Look.xaml':
    '<ResourceDictionary><SolidColorBrush x:Key="Accent"/><Style x:Key="Caption" TargetType="Label"/></ResourceDictionary>',
  'shop.ts': SHOP,
  'meter.ts': METER,
  ...view('Wrong', '$1'),
  ...view('Right', '$2'),
};
