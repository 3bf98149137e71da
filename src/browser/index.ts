export type { CaseRequest, CaseResult, DriverRequest } from './pages/snapshot-page.js';
export { mount, run } from './start.js';
export * from './drawing/index.js';
export * from './toolkit/index.js';
