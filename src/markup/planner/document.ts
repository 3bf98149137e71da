import { type ObjectSyntax, parseXaml, type SourceText, textOf, type XamlError } from '../../syntax/index.js';
import type { Plan } from '../plan.js';
import type { XamlType } from '../schema/project.js';
import { planSteps, planValue } from './objects.js';
import { standInForRoot } from './placeholders.js';
import { Planning, type PlanOptions, type Surroundings } from './planning.js';

/** A file as the class that it defines. */
export interface ViewPlan {
  /** The last part of x:Class. */
  readonly className: string | undefined;
  readonly rootType: XamlType;
  readonly at: Plan;
  /** The steps to run on an instance. */
  readonly steps: readonly Plan[];
  readonly names: ReadonlyMap<string, XamlType>;
  /** What a preview has left out. */
  readonly missing: readonly XamlError[];
}

function classNameOf(root: ObjectSyntax): string | undefined {
  return textOf(root.directives.get('Class'))?.split('.').at(-1);
}

/** Plans a file whose root becomes a class. */
export function planView(source: SourceText, options: PlanOptions): ViewPlan {
  const planning = new Planning(source, options);
  const written = parseXaml(source);
  const writtenType = planning.optional(() => planning.type(written));
  const [root, rootType] = writtenType ? [written, writtenType] : standInForRoot(planning, written);
  if (rootType.loaded && typeof rootType.loaded !== 'function')
    throw planning.error(root.start, `A ${root.name} cannot be the root of a file. Put it in a ResourceDictionary.`);

  const around: Surroundings = { names: new Map(), inTemplate: false };
  const type = options.hasCodeBehind ? { ...rootType, declares: rootType.declares ?? (() => false) } : rootType;
  const steps = planSteps(planning, root, type, around);
  return {
    className: classNameOf(root),
    rootType,
    at: planning.at(root.start),
    steps,
    names: around.names,
    missing: planning.missing,
  };
}

/** Plans a file as a step that builds its root. */
export function planRoot(
  source: SourceText,
  options: PlanOptions,
): { readonly build: Plan; readonly missing: readonly XamlError[] } {
  const planning = new Planning(source, options);
  const root = parseXaml(source);
  const build = planValue(
    planning,
    root,
    root,
    { type: Object, name: 'The root', isShown: true },
    { names: new Map(), inTemplate: false },
  );
  return { build, missing: planning.missing };
}
