import { expect, test } from 'vitest';
import { DataTemplateSelector, TimeSpan } from 'xamlet';
import { Choice, command, MemberNode, observable, ObservableCollection, ObservableValidator, range } from 'xamlet/mvvm';
import { parse, showXaml } from '../support/xaml.js';

const edit = (data, settings = '') =>
  showXaml(`<Border><xl:ObjectEditor Source="{Binding}" ${settings}/></Border>`, {
    data,
    height: 600,
  });

function enter(shown, label, text) {
  shown.fill(shown.findByLabel(label), text);
  shown.press('Tab');
}

const outline = ({ children }) =>
  children.map((node) => (node.kind === 'Group' ? { [node.label]: outline(node) } : `${node.label}: ${node.kind}`));

class Printer extends ObservableValidator {
  @range(1, 9) @observable accessor copies = 1;
  @observable accessor tray = { name: 'Upper' };
  printCommand = command(() => {});
  _cache = 0;

  get sheets() {
    return this.copies * 2;
  }
}

test('a tree has the data of any object, and neither its machinery nor references back up', () => {
  const model = {
    serverURL: null,
    since: new Date(),
    size: new Choice('Size', () => ['A4']),
    printers: new ObservableCollection([new Printer()]),
    limits: new Map([['max_rows', 5n]]),
    flags: [true],
  };
  model.printers.at(0).owner = model;
  expect(outline(MemberNode.of(model))).toEqual([
    'Server URL: Text',
    'Since: Date',
    'Size: Option',
    { Printers: [{ 'Printers 1': ['Copies: Number', { Tray: ['Name: Text'] }, 'Sheets: Number'] }] },
    { Limits: ['max_rows: Number'] },
    { Flags: ['Flags 1: Boolean'] },
  ]);
});

test('edits reach the model as values of their own types, and wrong ones do not', () => {
  const model = {
    name: 'a',
    port: 80,
    isOn: false,
    pause: TimeSpan.parse('0:0:5'),
    ports: [1],
    due: new Date(2024, 2, 14),
  };
  const shown = edit(model);
  for (const [label, text] of Object.entries({
    Name: '12',
    Port: '8080',
    Pause: '0:1:0',
    'Ports 1': '7',
    Due: '5/6/2025',
  }))
    enter(shown, label, text);
  shown.click(shown.findByLabel('Is on'));
  enter(shown, 'Port', 'x');
  enter(shown, 'Due', '');
  expect(model).toEqual({
    name: '12',
    port: 8080,
    isOn: true,
    pause: TimeSpan.parse('0:1:0'),
    ports: [7],
    due: new Date(2025, 4, 6),
  });
  expect([shown.texts, shown.warnings]).toEqual([expect.arrayContaining(["Value 'x' could not be converted."]), []]);
});

test('another day keeps the time of day', () => {
  const model = { due: new Date(2024, 2, 14, 9, 30), note: '' };
  enter(edit(model), 'Due', '5/6/2025');
  expect(model.due).toEqual(new Date(2025, 4, 6, 9, 30));
});

test("the tree follows the model, shows the model's errors, and only shows what cannot be written", () => {
  const printer = new Printer();
  const shown = edit(printer);
  enter(shown, 'Copies', '11');
  expect(shown.texts).toEqual(['Copies', 'Enter a number from 1 to 9.', 'Tray', 'Name', 'Sheets', '22']);
  const box = shown.findByLabel('Name');
  printer.tray = { name: 'Lower' };
  expect([shown.findByLabel('Name'), box.text]).toEqual([box, 'Lower']);
  printer.tray = null;
  expect([shown.findByLabel('Tray').text, shown.warnings]).toEqual(['', []]);
});

test('an enum, a list of values and a Choice are picked from', () => {
  enum Quality {
    Draft,
    HighGloss,
  }
  const model = {
    jobs: [{ quality: Quality.Draft }],
    dpi: 300,
    side: new Choice('Side', () => (model.dpi > 300 ? ['Front'] : ['Back', 'Front'])),
  };
  const shown = edit(model);
  shown.view.child.options = { 'jobs.quality': Quality, dpi: [300, 600] };
  shown.click(shown.findByText('Jobs 1'));
  for (const [label, text] of [
    ['Quality', 'High gloss'],
    ['Side', 'Front'],
    ['Dpi', '600'],
  ]) {
    shown.click(shown.findByLabel(label));
    shown.click(shown.findByText(text));
  }
  expect([model.jobs[0].quality, model.dpi, model.side.value, shown.warnings]).toEqual([
    Quality.HighGloss,
    600,
    'Front',
    [],
  ]);
});

test('a selector gives a member an editor of its own, also a whole object', () => {
  const slider = parse(
    '<DataTemplate><Slider Value="{Binding Value.Level}" AutomationProperties.Name="{Binding Label}"/></DataTemplate>',
  );
  class Sliders extends DataTemplateSelector {
    selectTemplate = ({ path }) => (path === 'volume' ? slider : null);
  }
  const model = { volume: { level: 3 }, name: '' };
  const shown = edit(model);
  shown.view.child.editorSelector = new Sliders();
  shown.findByLabel('Volume').value = 8;
  expect([model.volume.level, shown.texts]).toEqual([8, ['Volume', 'Name']]);
});

test('an object with no end is read only as far as it is opened', () => {
  const endless = () => ({
    get next() {
      return endless();
    },
  });
  const shown = edit(endless());
  shown.click(shown.findByText('Next'));
  expect(shown.texts).toEqual(['Next', 'Next', 'Next']);
});
