export type { CaseSettings, CaseStep, SnapshotFrame } from '../snapshots/index.js';
export { snapshot } from './snapshot.js';
export { show, type TestView } from './test-view.js';
export { type FakeClock, fakeClock } from './clock.js';
export { MemoryFolder } from './doubles/memory-folder.js';
export { MemoryStore } from './doubles/memory-store.js';
export { ScriptedDialogs } from './doubles/scripted-dialogs.js';
export { ScriptedFileDialogs } from './doubles/scripted-file-dialogs.js';
export { until } from './until.js';
