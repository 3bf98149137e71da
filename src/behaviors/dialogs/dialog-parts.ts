import { OnDemand } from '../../framework/index.js';

export const dialogWindows = new OnDemand('dialogs', () => import('./open-dialog.js'));

export const listSelectorView = new OnDemand("a ListSelector's view", () => import('./list-selector-view.js'));
