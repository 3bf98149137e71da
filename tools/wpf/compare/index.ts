export { compareFolders, type Comparison, type Totals } from './folders.js';
export { comparePictures } from './pictures.js';
export { compareSnapshots, type Frame, type Instance, type Snapshot } from './snapshots.js';
