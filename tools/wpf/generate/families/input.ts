// A form worked by keyboard and mouse: where the focus goes, and what each control does.
import type { Step } from '../../case.js';
import type { Case } from '../family.js';
import type { Random } from '../random.js';
import { type Attributes, type Content, descendants, el, type Element, member, nameOf } from '../xaml.js';

const ARROWS = ['ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowLeft', 'ArrowRight'];
const CHOICES = ['apple', 'banana', 'cherry', 'date'];

/** A control, the names to click in it, the keys that mean something to it, and those to hold during a click. */
interface Field {
  node: Element;
  targets: string[];
  keys: string[];
  held?: string[];
}

export function generate(r: Random): Case {
  const letters = ['q', 'x', 'z'];
  const fields = r.times(2, 5, () => field(r, () => (letters.length > 0 && r.chance(0.3) ? `_${letters.pop()} ` : '')));
  // Tab cycles inside the root, because in a browser it would otherwise leave the page.
  const view = el(
    'StackPanel',
    { 'KeyboardNavigation.TabNavigation': 'Cycle' },
    fields.map(({ node }) => node),
  );
  const accessKeys = descendants(view)
    .map(({ attributes }) => /^_(.)/.exec(String(attributes.Content ?? ''))?.[1])
    .filter(Boolean);
  const press = (keys: string): Step => ({ do: 'press', keys });
  const visit = (): Step[] => {
    const { targets, keys, held } = r.pick(...fields);
    return [
      { do: 'click', element: r.pick(...targets), keys: held && r.maybe(0.5, ...held) },
      ...r.times(0, 3, () => press(r.pick(...keys))),
    ];
  };
  const travel = (): Step =>
    press(r.pick('Tab', 'Tab', 'Tab', 'Shift+Tab', r.pick(...ARROWS), ...accessKeys.map((letter) => `Alt+${letter}`)));
  return {
    view,
    size: [400, 900],
    watch: [
      'IsKeyboardFocusWithin',
      'IsChecked',
      'IsSelected',
      'IsExpanded',
      'IsDropDownOpen',
      'SelectedIndex',
      'Value',
      'Text',
    ],
    steps: r.times(2, 5, () => r.pick(visit, travel)()).flat(),
  };
}

function field(r: Random, accessKey: () => string): Field {
  const make = (type: string, attributes: Attributes, ...children: Content[]): Element =>
    el(
      type,
      {
        Name: r.name(),
        TabIndex: r.maybe(0.12, r.int(0, 3)),
        IsTabStop: r.maybe(0.06, 'False'),
        IsEnabled: r.maybe(0.06, 'False'),
        ...attributes,
      },
      children,
    );
  const entry = (node: Element, keys: string[], targets = [node], held?: string[]): Field => ({
    node,
    keys,
    held,
    targets: targets.map(nameOf),
  });
  const captioned = (type: string, attributes?: Attributes): Element =>
    make(type, { Content: `${accessKey()}option`, ...attributes });
  const header = (text: string): Element => el('TextBlock', { Name: r.name(), Text: text });
  const choices = (item: (text: string) => Element): Element[] => CHOICES.slice(0, r.int(2, 4)).map(item);
  return r.pick(
    () => entry(captioned(r.pick('Button', 'ToggleButton')), ['Space', 'Enter']),
    () => entry(captioned('CheckBox', { IsThreeState: r.maybe(0.4, 'True') }), ['Space', 'Space', 'Enter']),
    () => {
      const buttons = r.times(2, 3, () => captioned('RadioButton'));
      const modes = {
        'KeyboardNavigation.TabNavigation': r.maybe(0.6, 'Once', 'Local', 'None'),
        'KeyboardNavigation.DirectionalNavigation': r.maybe(0.5, 'Cycle', 'Contained'),
      };
      return entry(el('StackPanel', modes, buttons), ['Space', 'Tab', ...ARROWS], buttons);
    },
    () => {
      const box = make('TextBox', {
        Text: r.maybe(0.5, 'abc'),
        MaxLength: r.maybe(0.2, 4),
        IsReadOnly: r.maybe(0.1, 'True'),
        CharacterCasing: r.maybe(0.15, 'Upper'),
      });
      const label = el('Label', { Content: `${accessKey()}name`, Target: `{Binding ElementName=${nameOf(box)}}` });
      return entry(
        el('StackPanel', {}, label, box),
        ['e', 'Shift+n', '7', 'Backspace', 'Control+a', 'Shift+ArrowLeft', 'Delete'],
        [box],
      );
    },
    () => {
      const items = choices((text) => el('ListBoxItem', { Name: r.name(), IsEnabled: r.maybe(0.1, 'False') }, text));
      const list = make('ListBox', { SelectionMode: r.maybe(0.7, 'Extended', 'Extended', 'Multiple') }, items);
      return entry(
        list,
        [
          ...ARROWS,
          'Home',
          'End',
          'Space',
          'Shift+ArrowDown',
          'Shift+ArrowUp',
          'Control+ArrowDown',
          'Control+Space',
          'Control+a',
        ],
        items,
        ['Control', 'Shift'],
      );
    },
    () => {
      // A click leaves the list open over whatever is below, so the margin keeps that place empty.
      const combo = make(
        'ComboBox',
        { SelectedIndex: r.maybe(0.6, 0, 1), Margin: '0,0,0,90' },
        choices((text) => el('ComboBoxItem', {}, text)),
      );
      return entry(combo, ['ArrowDown', 'ArrowDown', 'ArrowUp', 'End', 'Enter', 'Enter', 'Escape', 'F4']);
    },
    () => {
      const tabs = choices((text) =>
        el(
          'TabItem',
          { Name: r.name(), Header: text, IsEnabled: r.maybe(0.1, 'False') },
          make('CheckBox', { Content: text }),
        ),
      );
      return entry(make('TabControl', {}, tabs), [...ARROWS, 'Home', 'End', 'Tab', 'Control+Tab'], tabs);
    },
    () => {
      const title = header('details');
      return entry(
        make(
          'Expander',
          { IsExpanded: r.bool() },
          member('Expander.Header', title),
          make('CheckBox', { Content: 'more' }),
        ),
        ['Space', 'Tab'],
        [title],
      );
    },
    () =>
      entry(
        make('Slider', {
          Maximum: 100,
          Value: r.pick(0, 15, 80, 100),
          SmallChange: r.maybe(0.7, 1, 5),
          LargeChange: r.maybe(0.7, 10),
          IsDirectionReversed: r.maybe(0.15, 'True'),
          TickFrequency: r.maybe(0.3, 20),
          IsSnapToTickEnabled: r.maybe(0.3, 'True'),
        }),
        [...ARROWS, 'Home', 'End', 'PageUp', 'PageDown'],
      ),
  )();
}
