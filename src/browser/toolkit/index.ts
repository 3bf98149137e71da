export { BrowserHistory } from './browser-history.js';
export { IndexedDbStore } from './indexed-db-store.js';
