// The stock controls in the default theme: their sizes, where their content goes, and their state.
import type { Step } from '../../case.js';
import type { Case } from '../family.js';
import type { Random } from '../random.js';
import { type Attributes, type Content, descendants, el, type Element, nameOf, type Value } from '../xaml.js';

export function generate(r: Random): Case {
  const view = el(
    r.pick('StackPanel', 'WrapPanel'),
    {},
    r.times(1, 4, () => control(r)),
  );
  const steps = r.some(
    0,
    3,
    descendants(view).flatMap((node) => changes(r, node)),
  );
  return {
    view,
    size: [r.int(300, 600), 900],
    watch: ['IsChecked', 'IsExpanded', 'IsSelected', 'SelectedIndex', 'Value', 'Maximum'],
    steps,
  };
}

function changes(r: Random, node: Element): Step[] {
  const choices: Record<string, [property: string, value: Value]> = {
    RadioButton: ['IsChecked', 'True'],
    CheckBox: ['IsChecked', r.bool()],
    Expander: ['IsExpanded', r.bool()],
    TabControl: ['SelectedIndex', r.int(0, 1)],
    ComboBox: ['SelectedIndex', r.int(-1, 1)],
    ListBox: ['SelectedIndex', r.int(-1, 1)],
    Slider: [r.pick('Value', 'Maximum', 'Minimum'), r.int(0, 120)],
    ProgressBar: [r.pick('Value', 'Maximum'), r.int(0, 120)],
  };
  const [property, value] = choices[node.type] ?? [];
  return property ? [{ do: 'set', element: nameOf(node), property, value: String(value) }] : [];
}

function control(r: Random): Element {
  const make = (type: string, attributes: Attributes, ...content: Content[]): Element =>
    el(
      type,
      {
        Name: r.name(),
        Margin: r.maybe(0.4, r.thickness(0, 8)),
        Padding: r.maybe(0.2, r.thickness(0, 8)),
        BorderThickness: r.maybe(0.1, 0, 2),
        FontSize: r.maybe(0.2, 11, 14, 18),
        Width: r.maybe(0.25, r.int(90, 260)),
        HorizontalAlignment: r.maybe(0.5, 'Left', r.horizontal()),
        HorizontalContentAlignment: r.maybe(0.12, r.horizontal()),
        VerticalContentAlignment: r.maybe(0.12, r.vertical()),
        IsEnabled: r.maybe(0.08, 'False'),
        ...attributes,
      },
      content,
    );
  const text = (): string => r.words(1, 2);
  const box = (): Element =>
    el('Border', { Name: r.name(), MinWidth: r.int(10, 90), MinHeight: r.int(8, 50), Background: r.colour() });
  const content = (): Content => r.pick(text, text, box, () => el('TextBlock', { Name: r.name(), Text: text() }))();
  const item = (type: string, attributes: Attributes = {}, ...children: Content[]): Element =>
    el(type, { Name: r.name(), ...attributes }, children);
  const height = (): Value => r.maybe(0.25, r.int(24, 70));
  const range = (): Attributes => ({
    Maximum: r.maybe(0.6, r.int(5, 100)),
    Value: r.int(0, 60),
    Orientation: r.maybe(0.15, 'Vertical'),
    Height: height(),
  });
  return r.pick(
    () => make(r.pick('Button', 'Button', 'ToggleButton', 'RepeatButton', 'Label'), { Height: height() }, content()),
    () => make('CheckBox', { IsChecked: r.maybe(0.5, 'True', '{x:Null}'), Height: height() }, content()),
    () =>
      el(
        'StackPanel',
        {},
        r.times(2, 3, () =>
          make('RadioButton', { GroupName: r.maybe(0.2, 'g'), IsChecked: r.maybe(0.3, 'True') }, content()),
        ),
      ),
    () => make('TextBox', { Text: text(), Height: height(), VerticalScrollBarVisibility: r.maybe(0.15, 'Visible') }),
    () => make('PasswordBox', { Width: r.int(80, 200) }),
    () =>
      make(
        'ComboBox',
        { SelectedIndex: r.maybe(0.7, 0, 1), IsEditable: r.maybe(0.2, 'True') },
        r.times(2, 3, () => el('ComboBoxItem', {}, text())),
      ),
    () =>
      make(
        'ListBox',
        { SelectedIndex: r.maybe(0.5, 0, 1) },
        r.times(2, 4, () => item('ListBoxItem', {}, content())),
      ),
    () =>
      make(
        'TabControl',
        { TabStripPlacement: r.maybe(0.3, 'Left', 'Bottom', 'Right') },
        r.times(2, 4, () => item('TabItem', { Header: text() }, box())),
      ),
    () => make('GroupBox', { Header: r.maybe(0.9, text()) }, box()),
    () =>
      make(
        'Expander',
        { Header: text(), IsExpanded: r.bool(), ExpandDirection: r.maybe(0.3, 'Up', 'Right', 'Left') },
        box(),
      ),
    () => make('Slider', { ...range(), TickPlacement: r.maybe(0.3, 'BottomRight', 'TopLeft', 'Both') }),
    () => make(r.pick('ProgressBar', 'ProgressBar', 'ScrollBar'), range()),
    () => make('Separator', {}),
    () =>
      make(
        'Menu',
        {},
        r.times(1, 4, () =>
          item('MenuItem', { Header: `_${text()}` }, r.chance(0.6) && el('MenuItem', { Header: text() })),
        ),
      ),
    () =>
      make(
        'ToolBar',
        { Width: undefined },
        r.times(1, 3, () => r.pick(item('Button', {}, r.words(1, 1)), item('Separator'), item('CheckBox', {}, 'on'))),
      ),
    () =>
      make(
        'StatusBar',
        {},
        r.times(1, 3, () => item('StatusBarItem', { 'DockPanel.Dock': r.maybe(0.3, 'Right') }, content())),
      ),
    () => make('DatePicker', { SelectedDate: r.maybe(0.6, '2021-03-14') }),
    () => make('Calendar', { DisplayDate: '2021-03-14' }),
  )();
}
