export { BrowserHistory, IndexedDbStore } from '../browser/index.js';
