export { BrowserHistory } from './browser-history.js';
export { fileDialogsFeature } from './file-dialogs.js';
export { IndexedDbStore, recordStoreFeature } from './indexed-db-store.js';
