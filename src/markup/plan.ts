import type * as framework from '../framework/index.js';
import type { PropertyType } from '../properties/index.js';

/** The name of a function in the framework's `loading` folder. */
export type StepName = {
  [Name in keyof typeof framework]: (typeof framework)[Name] extends (
    ...parameters: never[]
  ) => framework.Build | framework.Step
    ? Name
    : never;
}[keyof typeof framework];

/**
 * What a XAML file means, with every name resolved and every text converted, as an expression over the loading
 * steps. XamlReader evaluates it, and the compiler prints it.
 */
export type Plan =
  /** A value that exists now. One that was converted keeps its text, for when it cannot be printed as it is. */
  | {
      readonly kind: 'value';
      readonly value: unknown;
      readonly parsed?: { readonly type: PropertyType; readonly text: string };
    }
  | { readonly kind: 'member'; readonly owner: Plan; readonly key: string }
  | { readonly kind: 'call'; readonly step: StepName; readonly parameters: readonly Plan[] }
  | { readonly kind: 'list'; readonly items: readonly Plan[] }
  | { readonly kind: 'record'; readonly fields: Readonly<Record<string, Plan>> }
  /** An export of one of the project's modules. For a picture, `default` is its address. */
  | { readonly kind: 'import'; readonly file: string; readonly name: string; readonly isAsset?: boolean };

/** The plans directly inside a plan. */
export function partsOf(plan: Plan): readonly Plan[] {
  if (plan.kind === 'call') return plan.parameters;
  if (plan.kind === 'list') return plan.items;
  if (plan.kind === 'record') return Object.values(plan.fields);
  return plan.kind === 'member' ? [plan.owner] : [];
}

/** Each element is about five levels of a plan. */
const LEVELS_PER_PIECE = 200;

/**
 * The calls at which to cut a plan so that no piece is deep, innermost first. Whatever takes the pieces in this order,
 * and looks up those that it has done, needs little stack. So does the engine that parses what is printed from them.
 */
export function deepPiecesOf(root: Plan): Plan[] {
  const pieces = [root];
  const cut = (plan: Plan, depth: number): void => {
    for (const part of partsOf(plan)) {
      if (depth >= LEVELS_PER_PIECE && part.kind === 'call' && part.step === 'create') pieces.push(part);
      else if (part.kind !== 'value') cut(part, depth + 1);
    }
  };
  for (const piece of pieces) cut(piece, 1);
  return pieces.slice(1).reverse();
}

export function value(constant: unknown): Plan {
  return { kind: 'value', value: constant };
}

export function call(step: StepName, ...parameters: Plan[]): Plan {
  return { kind: 'call', step, parameters };
}

export function list(items: readonly Plan[]): Plan {
  return { kind: 'list', items };
}

/** A step that builds what `plan` already is. */
export function constant(plan: Plan): Plan {
  return call('constant', plan);
}

/** What a step builds, if it is a constant. */
export function constantIn(build: Plan): Plan | undefined {
  return build.kind === 'call' && build.step === 'constant' ? build.parameters[0] : undefined;
}
