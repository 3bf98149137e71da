import { RoutedCommand } from '../../../framework/index.js';
import { Window, type WindowState } from '../window.js';

const setState =
  (state: WindowState) =>
  (window: Window): void =>
    window.setCurrentValue(Window.windowStateProperty, state);

/** What the buttons of a title bar do. As in WPF, each command needs a CommandBinding. */
export const SystemCommands = {
  closeWindowCommand: new RoutedCommand('CloseWindow'),
  maximizeWindowCommand: new RoutedCommand('MaximizeWindow'),
  minimizeWindowCommand: new RoutedCommand('MinimizeWindow'),
  restoreWindowCommand: new RoutedCommand('RestoreWindow'),
  showSystemMenuCommand: new RoutedCommand('ShowSystemMenu'),
  closeWindow: (window: Window): void => window.close(),
  maximizeWindow: setState('Maximized'),
  minimizeWindow: setState('Minimized'),
  restoreWindow: setState('Normal'),
} as const;
