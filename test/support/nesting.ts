// XAML that nests in many ways. Each shape takes the depth of its deepest element, which shows the word "deep".
export const nest = (open, close, depth, inside = '') => open.repeat(depth) + inside + close.repeat(depth);

const TEXT = '<TextBlock Text="deep"/>';
const closing = (tags) => Array.from(tags.matchAll(/<([\w.]+)/g), ([, name]) => `</${name}>`).reverse();

/** Repeats the `unit` of open tags inside those of `around`. Borders outside make up the depth. */
function shape(unit, around = '', leaf = TEXT) {
  const [unitEnd, aroundEnd] = [closing(unit), closing(around)];
  return (depth) => {
    const room = depth - 1 - aroundEnd.length;
    const inner = nest(unit, unitEnd.join(''), Math.floor(room / unitEnd.length), leaf);
    return nest('<Border>', '</Border>', room % unitEnd.length, around + inner + aroundEnd.join(''));
  };
}

/** For the limit of a file. */
export const DEEP_FILES = {
  Grids: shape('<Grid RowDefinitions="Auto,*" Tag="{Binding}">'),
  StackPanels: shape('<StackPanel>'),
  Decorators: shape('<Viewbox><Border>'),
  ContentControls: shape('<ContentControl>'),
  PropertyElements: shape('<DockPanel><DockPanel.Children>'),
  Inlines: shape('<Span>', '<TextBlock>', '<Run Text="deep"/>'),
  TextInText: shape('<TextBlock><InlineUIContainer>'),
  Blocks: shape('<Section>', '<FlowDocumentScrollViewer><FlowDocument>', '<Paragraph>deep</Paragraph>'),
  Templates: shape('<Control><Control.Template><ControlTemplate>'),
  DataTemplates: shape('<ContentControl Content="x"><ContentControl.ContentTemplate><DataTemplate>'),
  Styles: shape(
    '<Control><Control.Style><Style TargetType="Control"><Setter Property="Template"><Setter.Value><ControlTemplate>',
  ),
  Transforms: shape('<TransformGroup>', '<TextBlock Text="deep"><TextBlock.RenderTransform>', '<ScaleTransform/>'),
};

/** A tree of about this many levels, through a chain of templates that each hold 100 of an element. */
export function deepTree(tag, levels, levelsEach = 1) {
  const templates = [];
  for (let left = levels - 1, key = 0; left > 0; key++) {
    const count = Math.min(100, Math.floor((left - 1) / levelsEach));
    const inside = key === 0 ? TEXT : `<Control Template="{StaticResource t${key - 1}}"/>`;
    templates.push(
      `<ControlTemplate x:Key="t${key}">${nest(tag, closing(tag).join(''), count, inside)}</ControlTemplate>`,
    );
    left -= count * levelsEach + 1;
  }
  return `<Control Template="{DynamicResource t${templates.length - 1}}">
    <Control.Resources>${templates.join('')}</Control.Resources></Control>`;
}
