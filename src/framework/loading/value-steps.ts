import { type Class, DependencyObject, unsetValue } from '../../properties/index.js';
import { memberKey, memberKeys, pascalCase, suggest, XamlError } from '../../syntax/index.js';
import { type Build, NotYetNamed, type Position, type Step } from './load-scope.js';

/** `{x:Static Type.Name}`, read when the file loads. */
export function staticMember(owner: object, ownerName: string, name: string, at: Position): Build {
  return (scope) => {
    const key = memberKey(owner, name);
    if (key !== undefined) return (owner as Record<string, unknown>)[key];
    const advice = suggest(name, memberKeys(owner).map(pascalCase));
    scope.missing(new Error(`${ownerName} has no static member '${name}'.${advice}`), at);
    return unsetValue;
  };
}

/** Stands for a resource that Xamlet cannot build, and says why if it is ever asked for. */
export function refuse(at: Position, reason: string): Build {
  return (scope) => {
    throw new XamlError(scope.locate(at), reason);
  };
}

/** What a name stands for whose object is left out. Nothing that is done to it has any effect. */
export const leftOutObject: DependencyObject = new DependencyObject();

export function leftOut(names: readonly string[]): Step {
  return (_, scope) => names.forEach((name) => scope.names.set(name, leftOutObject));
}

/** `{x:Reference name}` */
export function reference(name: string): Build {
  return ({ names, templatedParent, file }) => {
    const root = file.root as { findName?(name: string): unknown };
    const value = names.get(name) ?? templatedParent?.findName(name) ?? root.findName?.(name);
    if (value) return value;
    throw new NotYetNamed(`Nothing is named '${name}'.${suggest(name, names.keys())}`);
  };
}

/** Makes an immutable value whose constructor takes what other steps build. */
export function construct(type: Class, parameters: readonly Build[]): Build {
  return (scope) => new (type as new (...values: unknown[]) => unknown)(...parameters.map((build) => build(scope)));
}
