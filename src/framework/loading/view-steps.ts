// What the module that the compiler makes of a XAML file calls, besides the steps of its content.
import type { Class } from '../../properties/index.js';
import { $rawItems } from '../../reactive/index.js';
import { reportProblem } from '../dispatch/problems.js';
import type { LogicalElement } from '../elements/logical-element.js';
import { $nameScope } from '../internals.js';
import { ResourceDictionary } from '../resources/resource-dictionary.js';
import { globalResources } from '../resources/resource-lookup.js';

/**
 * Gives a view a member for each of its named elements, by its key. A member that a base class of the application's own
 * has stays, and so does any other that is not among `displaced`.
 */
export function defineNames(
  view: Class<LogicalElement>,
  names: Readonly<Record<string, string>>,
  displaced: readonly string[] = [],
): void {
  for (const [key, name] of Object.entries(names)) {
    if (key in view.prototype && !displaced.includes(key)) continue;
    Object.defineProperty(view.prototype, key, {
      configurable: true,
      get(this: LogicalElement): unknown {
        return this[$nameScope]?.get(name);
      },
    });
  }
}

/** Calls `make` on first use, and returns the same result from then on. */
export function lazy<T>(make: () => T): () => T {
  let result: T | undefined;
  return () => (result ??= make());
}

/** Makes a project's Themes/Generic.xaml the source of its controls' default styles. */
export function useGenericTheme(Theme: new () => ResourceDictionary): void {
  const { mergedDictionaries } = (globalResources.generic ??= new ResourceDictionary());
  if (!mergedDictionaries[$rawItems].some((theme) => theme instanceof Theme)) mergedDictionaries.add(new Theme());
}

/** Lists what the build has left out of a preview. */
export function reportMissing(messages: readonly string[]): void {
  for (const message of messages) reportProblem({ severity: 'missing', message });
}
