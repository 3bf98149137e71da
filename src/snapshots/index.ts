export { type CaseDevice, runCase } from './case-run.js';
export type { CaseSettings } from './case-settings.js';
export { boxOf, captureFrame, type Frame } from './frames.js';
