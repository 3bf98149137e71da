// How a development server and `xamlet build` each change a plan before it is printed.
import { createHash } from 'node:crypto';
import { partsOf, type Plan } from '../../markup/index.js';
import { isXaml } from '../project/project-folder.js';

type Call = Plan & { readonly kind: 'call' };

/** Gives the code for a call that is printed in some other way, or undefined. */
export type CallPrinter = (call: Call, print: (plan: Plan) => string) => string | undefined;

/** The calls in a plan, outermost first. Those inside a call that `enters` refuses are left out. */
function callsIn(plan: Plan, enters: (call: Call) => boolean = () => true): Call[] {
  const calls: Call[] = [];
  for (const pending = [plan]; pending.length > 0;) {
    const next = pending.pop()!;
    if (next.kind === 'call') calls.push(next);
    if (next.kind !== 'call' || enters(next)) for (const part of partsOf(next).toReversed()) pending.push(part);
  }
  return calls;
}

const isCall = (plan: Plan | undefined, step: string): plan is Call => plan?.kind === 'call' && plan.step === step;

/** The class of a call that makes one of the project's objects with no arguments. */
function projectClassOf({ step, parameters: [type, , , given] }: Call): (Plan & { kind: 'import' }) | undefined {
  return step === 'create' && type!.kind === 'import' && !given ? type : undefined;
}

/** Has the project's objects outside templates made by `$reusable`, which hands the same ones to a file that is reloaded. */
export function reusingObjects(steps: Plan): CallPrinter {
  const counts = new Map<string, number>();
  const keys = new Map<Call, string>();
  for (const call of callsIn(steps, ({ step }) => step !== 'template')) {
    const type = projectClassOf(call);
    if (!type) continue;
    const name = `${type.file}#${type.name}`;
    counts.set(name, (counts.get(name) ?? 0) + 1);
    keys.set(call, `${name}#${counts.get(name)}`);
  }
  return (call, print) => {
    if (!keys.has(call)) return undefined;
    const parameters = call.parameters.map(print);
    const settings = parameters[2]!.replaceAll(/\[\d+, \d+\]|\$\d+|\s/g, '');
    const version = createHash('sha1').update(settings).digest('base64url');
    return `$reusable(${JSON.stringify(keys.get(call))}, "${version}", ${parameters.join(', ')})`;
  };
}

/** Has a view that is all that a type's DataTemplate holds fetched when an object of that type is first shown. */
export function fetchingViews(steps: Plan, specifierOf: (file: string) => string, onDemand: () => string): CallPrinter {
  const views = new Set(
    callsIn(steps)
      .filter(({ step, parameters: [, key] }) => step === 'resource' && isCall(key, 'construct'))
      .flatMap((resource) => callsIn(resource, ({ step }) => step !== 'template'))
      // A trigger may name the view, which must then be there.
      .filter((call, _, all) => call.step === 'template' && !all.some(({ step }) => step === 'append'))
      .map(({ parameters: [content] }) => content),
  );
  return (call, print) => {
    const type = views.has(call) ? projectClassOf(call) : undefined;
    const [, at, own] = call.parameters;
    const isBare = own?.kind === 'list' && own.items.every((step) => isCall(step, 'located'));
    if (!type || !isXaml(type.file) || !isBare) return undefined;
    return `${onDemand()}(() => import(${JSON.stringify(specifierOf(type.file))}), ${print(at!)})`;
  };
}
