import { Dialogs, servicePlatform, type ServicePlatform } from '../../mvvm/index.js';
import { BrowserFileDialogs } from './file-dialogs.js';
import { IndexedDbStore } from './indexed-db-store.js';

/** What a view model gets before `xamlet` has loaded. By the time that it shows a dialog, the platform has windows. */
class EarlyDialogs extends Dialogs {
  override showDialog: Dialogs['showDialog'] = async (dialog) => realDialogs().showDialog(dialog);
  override show: Dialogs['show'] = async (dialog) => realDialogs().show(dialog);
  override showMessage: Dialogs['showMessage'] = async (text, options) => realDialogs().showMessage(text, options);
}

function realDialogs(): Dialogs {
  const platform = servicePlatform()!;
  if (platform === browserServices)
    throw new Error('There is nowhere to show a window yet. Call run() or mount() first.');
  return platform.createDialogs();
}

/** The part of the browser's platform that `xamlet/mvvm` brings. It must import nothing of views. */
export const browserServices: ServicePlatform = {
  createDialogs: () => new EarlyDialogs(),
  createFileDialogs: () => new BrowserFileDialogs(),
  createRecordStore: () => new IndexedDbStore(),
};
