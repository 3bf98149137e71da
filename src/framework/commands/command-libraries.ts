import { pascalCase } from '../../syntax/index.js';
import { $standardKey } from '../internals.js';
import { KeyGesture } from './gestures.js';
import { RoutedUICommand } from './routed-command.js';

/** Makes a command for each name, with its keys. Its caption is its name as words. */
function library<Name extends string>(
  owner: string,
  keys: Record<Name, string>,
): Readonly<Record<Name, RoutedUICommand>> {
  const commands = Object.entries<string>(keys).map(([key, keyNames]) => {
    const name = pascalCase(key);
    const gestures = keyNames ? keyNames.split(' ').map((each) => KeyGesture.parse(each)) : [];
    const command = new RoutedUICommand(name.replaceAll(/(?<=[a-z])(?=[A-Z])/g, ' '), name, null, gestures);
    command[$standardKey] = `${owner}.${key}`;
    return [key, command];
  });
  return Object.fromEntries(commands);
}

/** The usual commands of an application, with their usual keys. A CommandBinding gives each its meaning. */
export const ApplicationCommands = library('ApplicationCommands', {
  new: 'Ctrl+N',
  open: 'Ctrl+O',
  close: '',
  save: 'Ctrl+S',
  saveAs: '',
  print: 'Ctrl+P',
  printPreview: 'Ctrl+F2',
  cancelPrint: '',
  cut: 'Ctrl+X Shift+Delete',
  copy: 'Ctrl+C Ctrl+Insert',
  paste: 'Ctrl+V Shift+Insert',
  delete: 'Delete',
  undo: 'Ctrl+Z',
  redo: 'Ctrl+Y',
  selectAll: 'Ctrl+A',
  find: 'Ctrl+F',
  replace: 'Ctrl+H',
  properties: 'F4',
  help: 'F1',
  stop: 'Escape',
  contextMenu: 'Shift+F10 Apps',
  correctionList: '',
  notACommand: '',
});

/** The usual commands of a player. */
export const MediaCommands = library('MediaCommands', {
  play: '',
  pause: '',
  stop: '',
  record: '',
  togglePlayPause: '',
  nextTrack: '',
  previousTrack: '',
  fastForward: '',
  rewind: '',
  increaseVolume: '',
  decreaseVolume: '',
  muteVolume: '',
  select: '',
});

/** The usual commands for moving about in a control. */
export const ComponentCommands = library('ComponentCommands', {
  moveLeft: 'Left',
  moveRight: 'Right',
  moveUp: 'Up',
  moveDown: 'Down',
  moveToHome: 'Home',
  moveToEnd: 'End',
  moveToPageUp: 'PageUp',
  moveToPageDown: 'PageDown',
  scrollPageUp: 'PageUp',
  scrollPageDown: 'PageDown',
  scrollPageLeft: '',
  scrollPageRight: '',
  scrollByLine: '',
  moveFocusUp: 'Ctrl+Up',
  moveFocusDown: 'Ctrl+Down',
  moveFocusBack: 'Ctrl+Left',
  moveFocusForward: 'Ctrl+Right',
});

/** The usual commands for moving between pages. */
export const NavigationCommands = library('NavigationCommands', {
  browseBack: 'Alt+Left',
  browseForward: 'Alt+Right',
  browseHome: 'Alt+Home',
  browseStop: 'Alt+Escape',
  refresh: 'F5',
  favorites: 'Ctrl+I',
  search: 'F3',
  increaseZoom: '',
  decreaseZoom: '',
  zoom: '',
  nextPage: '',
  previousPage: '',
  firstPage: '',
  lastPage: '',
  goToPage: '',
  navigateJournal: '',
});
