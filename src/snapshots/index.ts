export { type CaseDevice, runCase } from './case-run.js';
export type { CaseSettings, CaseStep } from './case-settings.js';
export { boxOf, captureFrame, type SnapshotFrame } from './frames.js';
