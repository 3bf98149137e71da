// Value precedence: local values, styles, triggers, templates, inheritance and resources, under change.
import type { Step } from '../../case.js';
import type { Case } from '../family.js';
import type { Random } from '../random.js';
import {
  type Attributes,
  type Content,
  descendants,
  el,
  type Element,
  member,
  nameOf,
  serialize,
  type Value,
} from '../xaml.js';

type Property = 'Background' | 'Foreground' | 'FontSize' | 'Opacity' | 'Padding' | 'MinWidth';

const VALUES: Record<Property, (r: Random) => Value> = {
  Background: (r) => r.pick(r.colour(), '{DynamicResource accent}', '{StaticResource accent}'),
  Foreground: (r) => r.pick(r.colour(), '{DynamicResource accent}', '{DynamicResource absent}'),
  FontSize: (r) => r.pick(r.int(9, 20), '{DynamicResource size}', '{Binding Size}'),
  Opacity: (r) => r.pick(0.25, 0.5, 1),
  Padding: (r) => r.thickness(0, 9),
  MinWidth: (r) => r.int(10, 90),
};
const PROPERTIES: Property[] = ['Background', 'Foreground', 'FontSize', 'Opacity', 'Padding', 'MinWidth'];
const TYPES = ['ContentControl', 'Label'];

export function generate(r: Random): Case {
  const keys = r.times(1, 3, (index) => `s${index}`);
  const styles = keys.map((key, index) =>
    style(r, 'ContentControl', {
      'x:Key': key,
      BasedOn: index > 0 ? r.maybe(0.6, `{StaticResource s${index - 1}}`) : undefined,
    }),
  );
  const resources = [
    el('SolidColorBrush', { 'x:Key': 'accent', Color: r.colour() }),
    el('sys:Double', { 'x:Key': 'size' }, String(r.int(10, 24))),
    styles,
    r.some(0, 2, TYPES).map((type) => style(r, type, { BasedOn: r.maybe(0.4, '{StaticResource s0}') })),
    r.chance(0.3) && el('Style', { TargetType: 'TextBlock' }, el('Setter', { Property: 'Opacity', Value: 0.75 })),
  ];
  const view = el(
    'StackPanel',
    { Name: 'root', 'TextElement.FontSize': r.maybe(0.4, 15) },
    member('StackPanel.Resources', resources),
    r.times(2, 4, () => branch(r, keys, 2)),
  );
  const controls = descendants(view)
    .filter((node) => TYPES.includes(node.type))
    .map(nameOf);
  const steps = r.times(3, 7, () => step(r, r.pick(...controls)));
  return {
    view,
    size: [300, 600],
    data: { Flag: r.chance(0.5), Kind: r.pick('a', 'b'), Count: r.int(0, 2), Size: 13 },
    watch: [...PROPERTIES, 'IsEnabled'],
    steps,
  };
}

function branch(r: Random, keys: string[], depth: number): Element {
  const local = Object.fromEntries(r.some(0, 2, PROPERTIES).map((property) => [property, VALUES[property](r)]));
  const style = r.maybe(
    0.6,
    `{StaticResource ${r.pick(...keys)}}`,
    `{DynamicResource ${r.pick(...keys)}}`,
    `{StaticResource ${r.pick(...keys)}}`,
    '{x:Null}',
  );
  const shadow =
    r.chance(0.25) && member('StackPanel.Resources', el('SolidColorBrush', { 'x:Key': 'accent', Color: r.colour() }));
  const content =
    depth > 0 && r.chance(0.4)
      ? el(
          'StackPanel',
          {},
          shadow,
          r.times(1, 2, () => branch(r, keys, depth - 1)),
        )
      : el('TextBlock', { Name: r.name(), Text: 'text' });
  return el(r.pick(...TYPES), { Name: r.name(), Tag: r.maybe(0.5, 'on', 'off'), Style: style, ...local }, content);
}

const setters = (r: Random, high: number): Element[] =>
  r.some(1, high, PROPERTIES).map((Property) => el('Setter', { Property, Value: VALUES[Property](r) }));

function trigger(r: Random, content: Content): Element {
  const own = r.some(2, 2, [
    { Property: 'Tag', Value: 'on' },
    { Property: 'IsEnabled', Value: r.bool() },
  ]);
  const bound = r.some(2, 2, [
    { Binding: '{Binding Flag}', Value: r.bool() },
    { Binding: '{Binding Kind}', Value: r.pick('a', 'b', '{x:Null}') },
    { Binding: '{Binding Count}', Value: r.int(0, 2) },
    { Binding: '{Binding Tag, RelativeSource={RelativeSource Self}}', Value: 'off' },
  ]);
  const multi = (type: string, conditions: Attributes[]): Element =>
    el(
      type,
      {},
      member(
        `${type}.Conditions`,
        conditions.map((each) => el('Condition', each)),
      ),
      content,
    );
  return r.pick(
    el('Trigger', own[0], content),
    el('DataTrigger', bound[0], content),
    multi('MultiTrigger', own),
    multi('MultiDataTrigger', bound),
  );
}

function style(r: Random, type: string, attributes: Attributes): Element {
  return el(
    'Style',
    { ...attributes, TargetType: r.pick(type, `{x:Type ${type}}`) },
    setters(r, 3),
    r.chance(0.45) && el('Setter', { Property: 'Template' }, member('Setter.Value', template(r))),
    member(
      'Style.Triggers',
      r.times(0, 3, () => trigger(r, setters(r, 2))),
    ),
  );
}

function template(r: Random): Element {
  const onPart = (): Element[] =>
    r
      .some<Property>(1, 2, ['Background', 'Opacity', 'Padding'])
      .map((Property) => el('Setter', { TargetName: 'part', Property, Value: VALUES[Property](r) }));
  const part = {
    Name: 'part',
    Uid: 'part',
    Background: r.pick('{TemplateBinding Background}', '{TemplateBinding Foreground}', r.colour()),
    Padding: r.maybe(
      0.7,
      '{TemplateBinding Padding}',
      '{Binding Padding, RelativeSource={RelativeSource TemplatedParent}}',
    ),
  };
  return el(
    'ControlTemplate',
    { TargetType: 'ContentControl' },
    el(
      'Border',
      part,
      el('StackPanel', {}, el('TextBlock', { Uid: 'caption', Text: 'caption' }), el('ContentPresenter')),
    ),
    member(
      'ControlTemplate.Triggers',
      r.times(0, 2, () => trigger(r, r.chance(0.6) ? onPart() : setters(r, 2))),
    ),
  );
}

function step(r: Random, element: string): Step {
  const [property, value] = r.pick(
    ['Background', r.colour()],
    ['Foreground', r.colour()],
    ['FontSize', `${r.int(9, 20)}`],
    ['Opacity', '0.1'],
  );
  return r.pick(
    { do: 'set', element, property: 'Tag', value: r.pick('on', 'off') },
    { do: 'set', element, property: 'IsEnabled', value: r.bool() },
    { do: r.pick('set', 'set', 'setCurrent'), element, property, value },
    { do: 'clear', element, property: r.pick(property, 'Style', 'Tag') },
    {
      do: 'data',
      ...r.pick(
        { path: 'Flag', value: r.chance(0.5) },
        { path: 'Kind', value: r.pick('a', 'b', null) },
        { path: 'Count', value: r.int(0, 2) },
        { path: 'Size', value: r.int(9, 20) },
      ),
    },
    {
      do: 'resource',
      element: r.pick('root', element),
      key: r.pick('accent', 'accent', 'absent'),
      xaml: serialize(el('SolidColorBrush', { Color: r.colour() })),
    },
  );
}
