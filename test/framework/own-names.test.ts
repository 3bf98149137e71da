// An application's subclasses and x:Names may take any name that WPF's classes do not have.
import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import * as xamlet from 'xamlet';
import { show } from 'xamlet/testing';
import * as controls from '#layers/controls';
import * as framework from '#layers/framework';
import { compileView, XamlProject } from '#layers/tooling';
import { writeProject } from '../tooling/projects.js';

const { DataGrid, DependencyObject, ListBox, TreeView, UserControl, Window } = xamlet;
const INTERNAL_NAMES = Object.values({ ...framework, ...controls }).flatMap((key) =>
  typeof key === 'string' && key.startsWith('_$') ? [key.slice(2)] : [],
);

test('every named member of an element is in the listing of the API, is a property of XAML, or has a prefix', () => {
  const listed = new Set(
    ['xamlet', 'unexported'].flatMap((name) => readFileSync(`api/${name}.txt`, 'utf8').match(/\w+/g)),
  );
  const strays = new Set();
  for (const Type of Object.values(xamlet).filter((each) => each.prototype instanceof DependencyObject)) {
    const first = Type.length === 0 && Type.prototype instanceof framework.LogicalElement ? new Type() : Type.prototype;
    for (let level = first; level !== Object.prototype; level = Object.getPrototypeOf(level))
      for (const name of Object.getOwnPropertyNames(level)) {
        if (listed.has(name) || /^(xamlet|_\$)/.test(name) || `${name}Property` in Type) continue;
        const xamlName = name.replace(/^./, (initial) => initial.toUpperCase());
        if (!framework.findMember(Type, xamlName)) strays.add(`${level.constructor.name}.${name}`);
      }
  }
  expect([...strays]).toEqual([]);
});

test.each([DataGrid, ListBox, TreeView, UserControl])(
  'a subclass of %o works with a field for each internal name',
  (Base) => {
    const control = new (class extends Base {})();
    const free = INTERNAL_NAMES.filter((name) => !(name in control));
    for (const name of free) control[name] = 'mine';
    if (Base === UserControl) control.content = 'Bergen';
    else control.itemsSource = Base === DataGrid ? [{ port: 'Bergen' }] : ['Bergen'];
    using shown = show(control);
    shown.click(shown.findByText('Bergen'));
    expect(free).toEqual(expect.arrayContaining(['styling', 'arrangement', 'visualChildren']));
    expect([free.filter((name) => control[name] !== 'mine'), shown.warnings]).toEqual([[], []]);
    if (Base !== UserControl) expect(control.selectedItem).toBe([...control.itemsSource][0]);
  },
);

test('an x:Name keeps its meaning when a later release gives the base class a member of that name', () => {
  Object.defineProperty(Window.prototype, 'harbour', { value: 'of a later release', configurable: true });
  onTestFinished(() => delete Window.prototype.harbour);
  const root = writeProject({
    'Main.xaml': '<Window x:Class="Main"><StackPanel x:Name="Harbour"><Label x:Name="Title"/></StackPanel></Window>',
  });
  const project = new XamlProject(root);
  const [, parameters] = /defineNames\w*\(Main, (.*)\);/.exec(compileView(project, 'Main.xaml', false).code);
  class Main extends Window {}
  framework.defineNames(Main, ...JSON.parse(`[${parameters}]`));
  const main = new Main();
  for (const name of ['Harbour', 'Title']) main.registerName(name, { name });
  expect([main.harbour, main.Title, main.title]).toEqual([{ name: 'Harbour' }, { name: 'Title' }, '']);
});
