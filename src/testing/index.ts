export type { CaseSettings, Frame } from '../snapshots/index.js';
export { snapshot } from './snapshot.js';
export { show, type TestView } from './test-view.js';
