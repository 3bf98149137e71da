import { expect, test } from 'vitest';
import { Binding, unsetValue } from 'xamlet';
import { observable } from 'xamlet/mvvm';
import { showXaml } from '../support/xaml.js';
import { Team } from './models.js';

/** Shows an element named `target`, with `converter` as the resource `c`. */
function withConverter(converter, xaml, data = new Team()) {
  const types = {
    Converter: class {
      constructor() {
        return converter;
      }
    },
  };
  const shown = showXaml(`<Grid><Grid.Resources><local:Converter x:Key="c"/></Grid.Resources>${xaml}</Grid>`, {
    data,
    types,
  });
  return { target: shown.view.children.at(0), data, shown };
}

const bound = (xaml, data) => showXaml(xaml, { data }).view;
const INSTANT = 'UpdateSourceTrigger=PropertyChanged';

test('a converter gets the parameter and the culture, in both directions', () => {
  const { target, data } = withConverter(
    {
      convert: (value, _, factor, culture) => `${value * factor} ${culture.name}`,
      convertBack: (text, _, factor) => parseFloat(text) / factor,
    },
    `<TextBox Text="{Binding Size, Converter={StaticResource c}, ConverterParameter=2, ConverterCulture=de-DE, ${INSTANT}}"/>`,
  );
  expect(target.text).toBe('20 de-DE');
  target.text = '8';
  expect(data.size).toBe(4);
});

test('a binding refreshes when an observable setting of its converter changes', () => {
  class Units {
    @observable accessor unit = 'm';
    convert(value) {
      return `${value} ${this.unit}`;
    }
  }
  const units = new Units();
  const { target } = withConverter(units, '<TextBlock Text="{Binding Size, Converter={StaticResource c}}"/>');
  units.unit = 'ft';
  expect(target.text).toBe('10 ft');
});

test('doNothing keeps the last value, and unsetValue gives the fallback', () => {
  const { target, data } = withConverter(
    { convert: (size) => (size === 0 ? unsetValue : size < 0 ? Binding.doNothing : size) },
    '<TextBlock Text="{Binding Size, Converter={StaticResource c}, FallbackValue=none}"/>',
  );
  data.size = -1;
  expect(target.text).toBe('10');
  data.size = 0;
  expect(target.text).toBe('none');
});

test('TargetNullValue stands for null in both directions', () => {
  const data = Object.assign(new Team(), { title: null });
  const box = bound(`<TextBox Text="{Binding Title, TargetNullValue=(none), ${INSTANT}}"/>`, data);
  expect(box.text).toBe('(none)');
  box.text = 'Red';
  expect(data.title).toBe('Red');
  box.text = '(none)';
  expect(data.title).toBe(null);
});

test.each([
  ['Width', '12.5', '12.5'],
  ['Margin', 4, '4,4,4,4'],
  ['Background', 'Red', '#FFFF0000'],
  ['Visibility', 'Hidden', 'Hidden'],
  ['IsEnabled', 'false', 'false'],
  ['Text', true, 'True'],
  ['Text', 1234.5, '1234.5'],
])('%s takes %j with no converter', (property, value, expected) => {
  const block = bound(`<TextBlock ${property}="{Binding Value}"/>`, { value });
  expect(String(block[property[0].toLowerCase() + property.slice(1)])).toBe(expected);
});

test('a value that does not fit gives the fallback and a warning', () => {
  const shown = showXaml('<Border Width="{Binding Title, FallbackValue=5}"/>', { data: new Team() });
  expect([shown.view.width, shown.warnings]).toEqual([5, [expect.stringContaining("'Red' is not a length")]]);
});

test('text goes back as the type that the source has, in the language of the element', () => {
  const data = { size: 1, day: new Date(2024, 0, 1), done: false };
  const { children } = bound(
    `<StackPanel xml:lang="de-DE">${['Size', 'Day', 'Done'].map((path) => `<TextBox Text="{Binding ${path}, ${INSTANT}}"/>`).join('')}</StackPanel>`,
    data,
  );
  ['2,5', '14.03.2024', 'True'].forEach((text, index) => (children.at(index).text = text));
  expect(data).toEqual({ size: 2.5, day: new Date(2024, 2, 14), done: true });
});

test('a MultiBinding formats its parts, and falls back when one has no value', () => {
  const data = new Team();
  const block = bound(
    `<TextBlock><TextBlock.Text><MultiBinding StringFormat="{}{0}: {1:N1}" FallbackValue="none">
      <Binding Path="Owner.Name"/><Binding Path="Size"/>
    </MultiBinding></TextBlock.Text></TextBlock>`,
    data,
  );
  data.size = 2;
  expect(block.text).toBe('Ada: 2.0');
  data.owner = null;
  expect(block.text).toBe('none');
});

test('a MultiBinding writes each part but those that are one-way', () => {
  const { target, data } = withConverter(
    { convert: (values) => values.join('/'), convertBack: (text) => text.split('/') },
    `<TextBox><TextBox.Text><MultiBinding Converter="{StaticResource c}" UpdateSourceTrigger="PropertyChanged">
      <Binding Path="Title"/><Binding Path="Size"/><Binding Path="Owner.Name" Mode="OneWay"/>
    </MultiBinding></TextBox.Text></TextBox>`,
  );
  expect(target.text).toBe('Red/10/Ada');
  target.text = 'Blue/3/Bo';
  expect([data.title, data.size, data.owner.name, target.text]).toEqual(['Blue', 3, 'Ada', 'Blue/3/Ada']);
});

test('a PriorityBinding shows the best source that has arrived', async () => {
  const slow = Promise.resolve('slow');
  const shown = showXaml(
    `<TextBlock><TextBlock.Text><PriorityBinding>
      <Binding Path="Absent"/><Binding Path="Slow"/><Binding Path="Quick"/>
    </PriorityBinding></TextBlock.Text></TextBlock>`,
    { data: { slow, quick: 'quick' } },
  );
  expect(shown.view.text).toBe('quick');
  await slow;
  expect([shown.view.text, shown.warnings]).toEqual(['slow', []]);
});

test('a promise on the path is awaited, and one that was replaced is ignored', async () => {
  let finishFirst;
  const first = new Promise((resolve) => (finishFirst = resolve));
  const data = Object.assign(new Team(), { owner: first });
  const block = bound('<TextBlock Text="{Binding Owner.Name, FallbackValue=wait}"/>', data);
  expect(block.text).toBe('wait');
  await (data.owner = Promise.resolve({ name: 'second' }));
  finishFirst({ name: 'first' });
  await first;
  expect(block.text).toBe('second');
});

test('a rejected promise is reported as a failing binding', async () => {
  const shown = showXaml('<TextBlock Text="{Binding Value}"/>', {
    data: { value: Promise.reject(new Error('offline')) },
  });
  await shown.settled();
  expect(shown.warnings).toEqual([expect.stringContaining('offline')]);
});

test('an AlternationConverter goes round its values', () => {
  const { children } = bound(
    `<StackPanel>
      <StackPanel.Resources><AlternationConverter x:Key="c"><sys:String>p</sys:String><sys:String>q</sys:String></AlternationConverter></StackPanel.Resources>
      ${[0, 1, 2, 3].map((index) => `<TextBlock Text="{Binding [${index}], Converter={StaticResource c}, FallbackValue=F}"/>`).join('')}
    </StackPanel>`,
    [4, 5, -1, 'x'],
  );
  expect(children.map(({ text }) => text)).toEqual(['p', 'q', 'q', 'F']);
});
