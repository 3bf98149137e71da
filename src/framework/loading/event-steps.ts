import { typeNameOf, unsetValue } from '../../properties/index.js';
import { memberKey, memberKeys, suggest } from '../../syntax/index.js';
import { locations } from '../dispatch/problems.js';
import type { EventSource } from '../events/event-source.js';
import type { EventHandler, RoutedEvent } from '../events/routed-event.js';
import type { Build, Position, Step } from './load-scope.js';

/** The method of the file's root object that an event attribute names. */
export function method(name: string, at: Position): Build {
  return (scope) => {
    const root = scope.file.root as Record<string, EventHandler>;
    const key = memberKey(root, name);
    if (key === undefined || typeof root[key] !== 'function') {
      const advice = suggest(name, methodNames(root), ` Add it to the class in ${scope.file.name}.ts.`);
      scope.missing(new Error(`${typeNameOf(root)} has no method '${name}'.${advice}`), at);
      return unsetValue;
    }
    const rethrow = (error: unknown): never => {
      if (error instanceof Object) locations.set(error, scope.locate(at));
      throw error;
    };
    return ((sender, args) => {
      try {
        const result = root[key]!(sender, args);
        return result instanceof Promise ? result.catch(rethrow) : result;
      } catch (error) {
        return rethrow(error);
      }
    }) satisfies EventHandler;
  };
}

function methodNames(root: object): string[] {
  return memberKeys(root).filter((key) => {
    let holder = root;
    while (!Object.hasOwn(holder, key)) holder = Object.getPrototypeOf(holder);
    return typeof Object.getOwnPropertyDescriptor(holder, key)!.value === 'function';
  });
}

export function handle(event: RoutedEvent, build: Build): Step {
  return (target, scope) => {
    const handler = build(scope);
    if (handler !== unsetValue) (target as EventSource).addHandler(event, handler as EventHandler);
  };
}
