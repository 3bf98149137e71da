import { suggest } from '../../syntax/index.js';
import type { LogicalElement } from '../elements/logical-element.js';
import { $fallback, $ownResources, $styling, $themeStyle, $treeParent } from '../internals.js';
import { keysBeingBuilt, resourceChanges, type ResourceDictionary } from './resource-dictionary.js';
import { describeKey, ResourceKey } from './resource-key.js';

/** The dictionaries that are searched after an element's ancestors. */
export const globalResources: {
  application?: ResourceDictionary;
  generic?: ResourceDictionary;
  /** Set while the theme that has been asked for is downloading. It never rejects. */
  themeArrival?: Promise<void>;
} = {};

/** Searches an element and its ancestors, as far as `boundary`, and then the application. */
export function findInTree(start: LogicalElement | undefined, key: unknown, boundary?: LogicalElement | null): unknown {
  resourceChanges.track();
  for (let element = start; element; element = element[$treeParent]) {
    let value = element[$ownResources]?.get(key);
    if (value === undefined) value = element[$styling]?.findResource(key);
    if (value !== undefined) return value;
    if (element === boundary) break;
  }
  return globalResources.application?.get(key);
}

/** The last resort: Generic.xaml, a system key's own value, or a class's default style. */
export function findInTheme(key: unknown): unknown {
  const generic = globalResources.generic?.get(key);
  if (generic !== undefined) return generic;
  if (key instanceof ResourceKey) return key[$fallback]?.();
  return typeof key === 'function' ? (key as Partial<typeof LogicalElement>)[$themeStyle]?.() : undefined;
}

export function findResource(start: LogicalElement | undefined, key: unknown): unknown {
  const value = findInTree(start, key);
  return value === undefined ? findInTheme(key) : value;
}

/** Like `findResource`, and throws if there is none. With no element, the search starts at the application. */
export function requireResource(start: LogicalElement | undefined, key: unknown): unknown {
  const value = findResource(start, key);
  if (value === undefined) throw missingResource(key, [start?.[$ownResources]]);
  return value;
}

export function missingResource(key: unknown, searched: readonly (ResourceDictionary | undefined)[]): Error {
  const cycle = keysBeingBuilt.indexOf(key);
  if (cycle >= 0) {
    const chain = [...keysBeingBuilt.slice(cycle), key].map(describeKey).join(' → ');
    return new Error(`These resources need each other: ${chain}. Break the cycle.`);
  }
  const namesIn = (dictionary: ResourceDictionary | undefined): string[] =>
    dictionary ? [...dictionary.keys().map(describeKey), ...dictionary.mergedDictionaries.map(namesIn).flat()] : [];
  const names = [...searched, globalResources.application].flatMap(namesIn);
  const advice = suggest(
    describeKey(key),
    names,
    ' Declare it in the Resources of an enclosing element or of App.xaml.',
  );
  return new Error(`There is no resource '${describeKey(key)}'.${advice}`);
}
