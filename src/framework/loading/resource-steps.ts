import { $isResource, Freezable, unsetValue } from '../../properties/index.js';
import { locateError, type SourceLocation } from '../../syntax/index.js';
import { warn } from '../dispatch/problems.js';
import { $defaultStyle, $defer, $getAbove, $include } from '../internals.js';
import type { ResourceDictionary } from '../resources/resource-dictionary.js';
import { findInTheme, findInTree, globalResources, missingResource } from '../resources/resource-lookup.js';
import { type Build, LoadScope, type Position, type Step } from './load-scope.js';

/** Declares a resource in the target, which is a dictionary. It is built when it is first asked for. */
export function resource(at: Position, key: Build, build: Build, isShared = true): Step {
  return (target, scope) => {
    const { file, names } = scope;
    const dictionary = target as ResourceDictionary;
    const outer = scope.ambient?.dictionary === dictionary ? scope.ambient.outer : scope.ambient;
    const ambient = { dictionary, outer, place: dictionary.size };
    const buildLater = (): unknown => {
      const inner = new LoadScope(file, ambient, names, null, undefined);
      const value = build(inner);
      inner.finish();
      if (value instanceof Freezable) value[$isResource] = isShared;
      return value;
    };
    try {
      const name = key(scope);
      // In a preview, the key itself may be missing.
      if (name !== unsetValue) dictionary[$defer](name, buildLater, isShared);
    } catch (error) {
      throw locateError(error, scope.locate(at));
    }
  };
}

/** Builds a resource of the target as the file finishes loading, so that its x:Name is known. */
export function realize(key: Build): Step {
  return (target, scope) => scope.later(() => (target as ResourceDictionary).get(key(scope)));
}

/** `{StaticResource key}`: the nearest resource above this place in the file, or else the application's, or else one below. */
export function staticResource(at: Position, buildKey: Build): Build {
  return (scope) => {
    const key = buildKey(scope);
    const searched: ResourceDictionary[] = [];
    for (let level = scope.ambient; level; level = level.outer) {
      const value = level.dictionary[$getAbove](key, level.place ?? Infinity);
      if (value !== undefined) return value;
      searched.push(level.dictionary);
    }
    const own = findInTree(scope.templatedParent ?? undefined, key);
    if (own !== undefined) return own;
    const value = findInTheme(key);
    if (!scope.file.name.endsWith('.theme.xaml')) warnIfThemeChanges(key, value, scope.locate(at));
    if (value !== undefined) return value;
    // An element with no default style has nothing for another style to be based on, which is no fault.
    if (typeof key === 'function' && scope.targetProperty === 'basedOn') return null;
    for (const dictionary of searched) {
      const below = dictionary.get(key);
      if (below !== undefined) return below;
    }
    scope.missing(missingResource(key, searched), at);
    return unsetValue;
  };
}

/** A StaticResource keeps what it has found, though a theme that is still downloading may have another value. */
function warnIfThemeChanges(key: unknown, found: unknown, location: SourceLocation): void {
  void globalResources.themeArrival?.then(() => {
    if (findInTheme(key) !== found)
      warn('This StaticResource was read before Fluent had been downloaded. Set a ThemeMode in App.xaml.', location);
  });
}

/** What one of Xamlet's own styles is based on: another of them, and never an application's style for that type. */
export function builtInStyle(buildType: Build): Build {
  return (scope) => (buildType(scope) as { [$defaultStyle](): unknown })[$defaultStyle]();
}

/** `Source="…"` on a dictionary. */
export function include(source: string, build: Build): Step {
  return (target, scope) => (target as ResourceDictionary)[$include](source, build(scope) as ResourceDictionary);
}
