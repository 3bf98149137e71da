import { Application, Control, fluentPalette } from '../../controls/index.js';
import { constantIn, partsOf, type Plan, type ViewPlan } from '../../markup/index.js';
import { isSubclass } from '../../properties/index.js';
import { XamlError } from '../../syntax/index.js';
import { isXaml } from '../project/project-folder.js';
import type { XamlProject } from '../project/xaml-project.js';
import { planFile } from './compile-view.js';

const valueIn = (plan: Plan | undefined): unknown => (plan?.kind === 'value' ? plan.value : undefined);

function allPartsOf({ steps }: ViewPlan): Plan[] {
  const parts = [...steps];
  for (const part of parts) for (const inner of partsOf(part)) parts.push(inner);
  return parts;
}

/** The keys that are given as text or as one of Xamlet's classes to a step, which takes its key second. */
function keysOf(parts: readonly Plan[], step: 'resource' | 'staticResource'): unknown[] {
  return parts.flatMap((part) =>
    part.kind === 'call' && part.step === step ? (valueIn(constantIn(part.parameters[1]!)) ?? []) : [],
  );
}

function setsThemeMode({ rootType, steps }: ViewPlan, parts: readonly Plan[]): boolean {
  if (parts.some((part) => part.kind === 'member' && part.key === 'themeModeProperty')) return true;
  return (
    isSubclass(rootType.described, Application) &&
    steps.some((step) => step.kind === 'call' && valueIn(step.parameters[0]) === 'themeMode')
  );
}

function planned(project: XamlProject, path: string): ViewPlan[] {
  try {
    return [planFile(project, path, { isPreview: true })];
  } catch (error) {
    // The fault is reported if the file is imported.
    if (error instanceof XamlError) return [];
    throw error;
  }
}

/**
 * The XAML files that cannot wait for Fluent: those that set a ThemeMode, and those with a StaticResource for a
 * control's default style, or for a key that Fluent has and the project does not.
 */
export function filesNeedingFluent(project: XamlProject): string[] {
  const files = project.folder.files.filter(isXaml).flatMap((path) =>
    planned(project, path).map((plan) => {
      const parts = allPartsOf(plan);
      const [declared, used] = [keysOf(parts, 'resource'), keysOf(parts, 'staticResource')];
      return { path, declared, used, setsMode: setsThemeMode(plan, parts) };
    }),
  );
  const keys = new Set<unknown>([...fluentPalette(false).keys()].filter((key) => typeof key === 'string'));
  for (const { declared } of files) for (const key of declared) keys.delete(key);
  const dependsOnTheme = (key: unknown): boolean => keys.has(key) || isSubclass(key, Control);
  return files.filter(({ setsMode, used }) => setsMode || used.some(dependsOnTheme)).map(({ path }) => path);
}
