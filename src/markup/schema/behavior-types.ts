import type { XamlType } from './project.js';
import { findStockType } from './stock-types.js';

/** Microsoft.Xaml.Behaviors, and the two Blend libraries that it came from. */
const NAMESPACES =
  /^(Microsoft\.Xaml\.Behaviors|Microsoft\.Expression\.Interactivity|System\.Windows\.Interactivity)(\.|$)/;

const SAME_NAMES = [
  'CallMethodAction',
  'ChangePropertyAction',
  'ComparisonCondition',
  'ComparisonConditionType',
  'ConditionalExpression',
  'ConditionBehavior',
  'ControlStoryboardAction',
  'ControlStoryboardOption',
  'DataStateBehavior',
  'GoToStateAction',
  'Interaction',
  'InvokeCommandAction',
  'KeyTrigger',
  'PropertyChangedTrigger',
  'RemoveElementAction',
  'StoryboardCompletedTrigger',
  'TimerTrigger',
];

/** The export for each name. WPF's own triggers have taken two of them. */
const EXPORTS = new Map([
  ...SAME_NAMES.map((name) => [name, name] as const),
  ['DataTrigger', 'InteractionDataTrigger'],
  ['EventTrigger', 'InteractionEventTrigger'],
]);

export const behaviorTypeNames: readonly string[] = [...EXPORTS.keys()];

/** A type of the behaviour libraries. Each of their namespaces has all of them. */
export function findBehaviorType(clrNamespace: string, name: string): XamlType | undefined {
  const type = NAMESPACES.test(clrNamespace) && EXPORTS.has(name) && findStockType(EXPORTS.get(name)!, true);
  if (!type) return undefined;
  // Its lists are made for each object as the file loads, as those of a project's own class are.
  return name === 'Interaction' ? { ...type, declares: () => true } : { ...type, name };
}
