import { expect, test } from 'vitest';
import { GroupBox, StackPanel } from 'xamlet';
import { show } from 'xamlet/testing';
import { SettingsWindow } from '../fixtures/names/SettingsWindow.xaml';

test('a view may give everyday names to its elements and methods', () => {
  const window = new SettingsWindow();
  const shown = show(window);
  window.port.value = 80;
  shown.click('Go');
  shown.dispose();
  expect(window.calls).toEqual(['port 80', 'connect quay']);
  expect([window.appearance, window.Arrangement]).toEqual([expect.any(GroupBox), expect.any(StackPanel)]);
});
