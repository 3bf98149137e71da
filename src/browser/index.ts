export type { CaseRequest, CaseResult, DriverRequest } from './pages/snapshot-page.js';
export { run } from './start.js';
export * from './browser-platform.js';
export * from './toolkit/index.js';
export { mount } from './embedding/mount.js';
export * from './embedding/view-element.js';
export * from './loading/view-on-demand.js';
