import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Keyboard, Window } from 'xamlet';
import { command, Container, Dialogs, DialogViewModel, ListSelector, observable } from 'xamlet/mvvm';
import { deferred } from '../support/deferred.js';
import { isFreed } from '../support/garbage.js';
import { showXaml } from '../support/xaml.js';

class Rename extends DialogViewModel {
  @observable accessor title = 'Rename';
  @observable accessor name = '';
  acceptCommand = command(() => this.close(this.name));
}

const dialogs = new Container().get(Dialogs);

/** Shows a view with a template for Rename, and clicks its button, which runs `ask`. */
function asking(ask) {
  const answers = [];
  const data = command(async () => answers.push(await ask()));
  const shown = showXaml(
    `<Grid>
      <Grid.Resources><DataTemplate DataType="{x:Type local:Rename}"><StackPanel>
        <TextBox Text="{Binding Name, UpdateSourceTrigger=PropertyChanged}" AutomationProperties.Name="New name"/>
        <Button Content="OK" Command="{Binding AcceptCommand}" IsDefault="True"/>
        <Button Content="Never mind" Command="{Binding CancelCommand}" IsCancel="True"/>
      </StackPanel></DataTemplate></Grid.Resources>
      <Button Name="ask" Command="{Binding}"/>
    </Grid>`,
    { data, types: { Rename }, width: 600, height: 400 },
  );
  shown.click('ask');
  const settled = async () => {
    await setImmediate();
    shown.update();
    return answers;
  };
  return { shown, settled };
}

test('a test cannot click the window behind a modal dialog, but can behind a modeless one', async () => {
  const modal = asking(() => dialogs.showDialog(new Rename()));
  expect(() => modal.shown.click('ask')).toThrow('a modal dialog blocks its window');
  modal.shown.click(modal.shown.findByText('Never mind'));
  await modal.settled();
  modal.shown.click('ask');
  expect(modal.shown.texts).toContain('Never mind');
  modal.shown.dispose();

  const { shown } = asking(() => dialogs.show(new Rename()));
  expect(() => shown.click('ask')).not.toThrow();
});

test('a dialog takes the keyboard, gives its result, and returns the focus to the button that opened it', async () => {
  const { shown, settled } = asking(() => dialogs.showDialog(new Rename()));
  shown.type('quay');
  shown.press('Enter');
  expect([await settled(), shown.texts, shown.warnings]).toEqual([['quay'], [], []]);
  expect(Keyboard.focusedElement).toBe(shown.find('ask'));
});

test.each([
  ['Escape', (shown) => shown.press('Escape')],
  ['its own button', (shown) => shown.click(shown.findByText('Never mind'))],
  ['closing its window', (shown) => Window.getWindow(shown.findByLabel('New name')).close()],
])('cancelling by %s asks the view model once, which may refuse', async (_, cancel) => {
  const questions = [];
  const dialog = Object.assign(new Rename(), { canCancel: () => questions[questions.push(deferred()) - 1].promise });
  const { shown, settled } = asking(() => dialogs.showDialog(dialog));
  for (const mayCancel of [false, true]) {
    cancel(shown);
    await settled();
    questions.at(-1).resolve(mayCancel);
    expect([await settled(), shown.texts.includes('Never mind')]).toEqual([mayCancel ? [undefined] : [], !mayCancel]);
  }
  expect(questions).toHaveLength(2);
});

test('a modeless dialog is shown once, follows its title, and ends with the window that owns it', async () => {
  const dialog = new Rename();
  const { shown, settled } = asking(() => Promise.all([dialogs.show(dialog), dialogs.show(dialog)]));
  dialog.title = 'Rename again';
  expect(shown.texts).toEqual(['OK', 'Never mind', 'Rename again']);
  Window.getWindow(shown.view).close();
  expect(await settled()).toEqual([[undefined, undefined]]);
  await expect(dialogs.show(dialog)).rejects.toThrow('This Rename has closed');
});

test('a dialog with no template says what to add', async () => {
  class Unseen extends DialogViewModel {}
  await expect(dialogs.showDialog(new Unseen())).rejects.toThrow('DataType="{x:Type local:Unseen}"');
});

test.each([
  ['a double-click', (shown) => shown.doubleClick(shown.findByText('Oslo')), 1],
  ['the keyboard', (shown) => ['o', 'Enter'].forEach((key) => shown.press(key)), 1],
  ['Escape, to nothing', (shown) => ['o', 'Escape'].forEach((key) => shown.press(key)), -1],
])('a list selector is answered by %s', async (_, answer, index) => {
  const ports = [{ name: 'Lima' }, { name: 'Oslo' }];
  const { shown, settled } = asking(() => dialogs.showDialog(new ListSelector('Port', ports, 'name')));
  answer(shown);
  expect([await settled(), shown.warnings]).toEqual([[ports[index]], []]);
});

test('a message box gives the button that was chosen', async () => {
  const { shown, settled } = asking(() => dialogs.showMessage('Save?', { buttons: 'YesNoCancel' }));
  shown.click(shown.findByText('No'));
  expect(await settled()).toEqual(['No']);
});

test('the window of a closed dialog is freed while its view model lives', async () => {
  const dialog = new Rename();
  const { shown, settled } = asking(() => dialogs.showDialog(dialog));
  const window = new WeakRef(Window.getWindow(shown.findByLabel('New name')));
  shown.type('quay');
  expect(await isFreed(window)).toBe(false);
  shown.click(shown.findByText('OK'));
  expect(await settled()).toEqual(['quay']);
  expect([await isFreed(window), dialog.name]).toEqual([true, 'quay']);
});
