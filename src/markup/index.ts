export { constantIn, deepPiecesOf, partsOf, type Plan } from './plan.js';
export { planRoot, planView, type ViewPlan } from './planner/document.js';
export type { Project, XamlType } from './schema/project.js';
export { findStockType, stockExports, stockNameOf } from './schema/stock-types.js';
export { XamlReader, type XamlReaderOptions } from './xaml-reader.js';
export { behaviorTypeNames, findBehaviorType } from './schema/behavior-types.js';
export { MissingError, type Need, typeFinder } from './planner/planning.js';
export { isIgnoredMember, type Limitation, LIMITED_MEMBERS } from './schema/limited-members.js';
