// The samples are what people copy, so none of them may take or act on a value that makes no sense.
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { Validation } from 'xamlet';
import { show } from 'xamlet/testing';
import { CargoDialog } from '../../examples/gallery/pages/dialogs/voyage-view-model.js';
import OrdersPage from '../../examples/gallery/pages/editing-grid/OrdersPage.xaml';
import PeoplePage from '../../examples/gallery/pages/people-list/PeoplePage.xaml';
import SettingsPage from '../../examples/gallery/pages/settings-editor/SettingsPage.xaml';
import GalleryApp from '../../examples/gallery/App.xaml';
import { showXaml } from '../support/xaml.js';

// The pages use its resources.
beforeAll(() => new GalleryApp());

const NONSENSE = ['NaN', 'Infinity', '-3', '1.5', 'x'];

function open(Page) {
  const page = new Page();
  const shown = show(page, 900, 600);
  onTestFinished(() => shown.dispose());
  return { ...shown, model: page.dataContext };
}

test.each(NONSENSE)('the settings editor refuses %s copies', (text) => {
  const { fill, press, findByLabel, model } = open(SettingsPage);
  fill(findByLabel('Copies'), text);
  press('Tab');
  expect([model.settings.printing.copies, Validation.getHasError(findByLabel('Copies'))]).toEqual([1, true]);
});

test.each(NONSENSE)('the list of people refuses the age %s', (text) => {
  const { click, findByText, type, press, model } = open(PeoplePage);
  click(findByText('41'));
  type(text);
  press('Enter');
  expect(model.modelText).toContain('Parent 41');
});

test.each(NONSENSE)('an order with the quantity %s has no total', (text) => {
  const { click, findByText, type, press, model } = open(OrdersPage);
  click(findByText('12'));
  type(text);
  press('Enter');
  expect(model.orders.at(0).total).toBeNull();
  press('Escape');
  expect(model.orders.at(0).total).toBe(111);
});

test.each(NONSENSE)('%s crates cannot be loaded', (text) => {
  const data = new CargoDialog();
  const { view, fill } = showXaml('<TextBox Text="{Binding Crates, UpdateSourceTrigger=PropertyChanged}"/>', { data });
  fill(view, text);
  expect(data.loadCommand.canExecute()).toBe(false);
});
