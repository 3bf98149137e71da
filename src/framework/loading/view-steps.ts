// What the module that the compiler makes of a XAML file calls, besides the steps of its content.
import type { Class } from '../../properties/index.js';
import { camelCase } from '../../syntax/index.js';
import { reportProblem } from '../dispatch/problems.js';
import { FrameworkElement } from '../elements/framework-element.js';
import type { LogicalElement } from '../elements/logical-element.js';
import { ResourceDictionary } from '../resources/resource-dictionary.js';
import { globalResources } from '../resources/resource-lookup.js';

const sampleElement = /* @__PURE__ */ lazy(() => new FrameworkElement());

/** The members by which code-behind reaches an x:Name: the name and its camelCase form, unless the class has them. */
export function namedMembers(prototype: object, name: string): string[] {
  // An element's fields are not on its prototype.
  return [...new Set([camelCase(name), name])].filter((key) => !(key in prototype || key in sampleElement()));
}

export function defineNames(view: Class<LogicalElement>, names: readonly string[]): void {
  for (const name of names) {
    for (const key of namedMembers(view.prototype, name)) {
      Object.defineProperty(view.prototype, key, {
        configurable: true,
        get(this: LogicalElement): unknown {
          return this.nameScope?.get(name);
        },
      });
    }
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
  if (!mergedDictionaries.rawItems.some((theme) => theme instanceof Theme)) mergedDictionaries.add(new Theme());
}

/** Lists what the build has left out of a preview. */
export function reportMissing(messages: readonly string[]): void {
  for (const message of messages) reportProblem({ severity: 'missing', message });
}
