// Members that only code calls, and so that only the applications which name them carry.
import {
  BindingOperations,
  type BindingExpression,
  Feature,
  findResource,
  LogicalElement,
  missingResource,
} from '../../framework/index.js';
import type { DependencyProperty } from '../../properties/index.js';
import { Application } from '../windows/application.js';

declare module '../../framework/elements/logical-element.js' {
  interface LogicalElement {
    /** The binding at work on a property, or null. */
    getBindingExpression(property: DependencyProperty): BindingExpression | null;
  }
}

declare module '../windows/application.js' {
  interface Application {
    /** The resource with this key, of the application or of the theme. Throws if there is none. */
    findResource<T = unknown>(key: unknown): T;
    tryFindResource<T = unknown>(key: unknown): T | null;
  }
}

export const bindingLookup = new Feature(['getBindingExpression'], () => {
  LogicalElement.prototype.getBindingExpression = function (property) {
    return BindingOperations.getBindingExpression(this, property);
  };
});

export const applicationLookup = new Feature(['findResource'], () => {
  Application.prototype.findResource = function <T>(key: unknown): T {
    const value = findResource(undefined, key);
    if (value === undefined) throw missingResource(key, [this.resources]);
    return value as T;
  };
  Application.prototype.tryFindResource = <T>(key: unknown) => (findResource(undefined, key) as T | undefined) ?? null;
});
