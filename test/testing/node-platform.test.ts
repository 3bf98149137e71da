import { expect, test } from 'vitest';
import { Clipboard } from 'xamlet';
import { Container, FileDialogs, Messenger, RecordStore } from 'xamlet/mvvm';

test('in Node a view model can inject the services of a browser, and using one says what to register', async () => {
  const container = new Container();
  await expect(container.get(FileDialogs).openFile()).rejects.toThrow('Register ScriptedFileDialogs');
  await expect(container.get(RecordStore).load('a')).rejects.toThrow('such as MemoryStore');
});

test("a subclass of a standard service is the application's own, and has to be registered", () => {
  class Pager extends Messenger {}
  expect(() => new Container().get(Pager)).toThrow('Pager is not registered.');
});

test('in Node the clipboard is kept in memory', async () => {
  await Clipboard.setText('Cod');
  expect(await Clipboard.getText()).toBe('Cod');
});
