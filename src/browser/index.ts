export type { CaseRequest, CaseResult, DriverRequest } from './pages/snapshot-page.js';
export { mount, run } from './start.js';
