// The steps that XAML is reduced to. The compiler prints calls to these and XamlReader makes the calls itself, so
// both load a file in exactly the same way. Each returns a function, which a template runs once for each copy.
import {
  $location,
  type Class,
  type DependencyObject,
  DependencyProperty,
  describeClass,
  ExpressionSource,
  unsetValue,
} from '../../properties/index.js';
import { locateError } from '../../syntax/index.js';
import { locations } from '../dispatch/problems.js';
import { LogicalElement } from '../elements/logical-element.js';
import type { UIElement } from '../elements/ui-element.js';
import { $nameScope, $treeChildren } from '../internals.js';
import { ResourceDictionary } from '../resources/resource-dictionary.js';
import { restyle } from '../styling/element-styling.js';
import { TemplateContent } from '../styling/templates.js';
import { type Build, LeftOut, LoadScope, NotYetNamed, type Position, type Step } from './load-scope.js';
import { nestedLoad } from './nested-loads.js';
import { MarkupExtension } from './markup-extension.js';

interface Initializable {
  beginInit?(): void;
  endInit?(): void;
}

export function constant(value: unknown): Build {
  return () => value;
}

/** Makes an object and runs the steps on it. A markup extension gives its value in place of itself. */
export function create(type: Class, at: Position, steps: readonly Step[], parameters?: readonly Build[]): Build {
  const Type = type as new (...values: unknown[]) => object;
  return (scope) => {
    const { targetObject, targetProperty } = scope;
    try {
      const object = parameters ? new Type(...parameters.map((build) => build(scope))) : new Type();
      if (scope.templatedParent && object instanceof LogicalElement) {
        (object as { templatedParent: LogicalElement | null }).templatedParent = scope.templatedParent;
      }
      populate(object, steps, scope);
      if (object instanceof ExpressionSource || describeClass(type).isLocated)
        (object as ExpressionSource)[$location] = scope.locate(at);
      if (!(object instanceof MarkupExtension)) return object;
      return object.provideValue({ targetObject, targetProperty, rootObject: scope.file.root });
    } catch (error) {
      if (error instanceof LeftOut) return unsetValue;
      throw error instanceof NotYetNamed ? error : locateError(error, scope.locate(at));
    }
  };
}

function populate(object: Initializable, steps: readonly Step[], scope: LoadScope): void {
  const { ambient } = scope;
  scope.file.root ??= object;
  if (object instanceof ResourceDictionary) scope.ambient = { dictionary: object, outer: ambient };
  (object as Initializable).beginInit?.();
  for (const step of steps) step(object, scope);
  (object as Initializable).endInit?.();
  scope.ambient = ambient;
}

/** Loads a file: runs `steps` on an existing root, such as the instance of a code-behind class. */
export function loadInto(root: object, name: string, isPreview: boolean, at: Position, steps: readonly Step[]): void {
  const build: Build = (scope) => {
    try {
      locations.set(root, scope.locate(at));
      populate(root, steps, scope);
      return root;
    } catch (error) {
      throw locateError(error, scope.locate(at));
    }
  };
  load(name, isPreview, build, root);
}

/** Loads a file and returns its root object. */
export function load(name: string, isPreview: boolean, build: Build, existing?: object): unknown {
  const names = (existing instanceof LogicalElement && existing[$nameScope]) || new Map<string, unknown>();
  if (existing instanceof LogicalElement) existing[$nameScope] = names;
  const scope = new LoadScope({ name, isPreview, root: existing }, undefined, names, null, undefined);
  const root = nestedLoad(name, () => build(scope));
  if (root instanceof LogicalElement) root[$nameScope] ??= names;
  scope.finish();
  if (root instanceof LogicalElement && !existing) restyleAll(root);
  return root;
}

function restyleAll(element: LogicalElement): void {
  restyle(element);
  element[$treeChildren]().forEach(restyleAll);
}

/** Sets a property to a value that the plan has already converted and checked. */
export function setConstant(property: DependencyProperty, value: unknown): Step {
  return (target, scope) => {
    const store = (target as DependencyObject).xamletStore;
    store.declare(property, value, scope.templatedParent !== null);
    store.refresh(property);
  };
}

/** Sets a dependency property, or the field with a certain key. */
export function setMember(member: DependencyProperty | string, at: Position, build: Build): Step {
  return (target, scope) => assignBuilt(target, member, at, build, scope);
}

export function assignBuilt(
  target: object,
  member: DependencyProperty | string,
  at: Position,
  build: Build,
  scope: LoadScope,
): void {
  const attempt = (isLast: boolean): void => {
    scope.targetObject = target;
    scope.targetProperty = member;
    try {
      assign(target, member, build(scope), scope);
    } catch (error) {
      if (!(error instanceof NotYetNamed))
        throw error instanceof LeftOut ? error : locateError(error, scope.locate(at));
      if (isLast) scope.missing(error, at);
      else scope.later(() => attempt(true));
    }
  };
  attempt(false);
}

function assign(target: object, member: DependencyProperty | string, value: unknown, scope: LoadScope): void {
  if (value === unsetValue) return;
  if (member instanceof DependencyProperty) {
    const store = (target as DependencyObject).xamletStore;
    const isLive = value instanceof ExpressionSource;
    if (!isLive) member.check(value ?? null);
    store.declare(member, value ?? null, scope.templatedParent !== null);
    if (isLive) scope.later(() => store.refresh(member));
    else store.refresh(member);
  } else {
    (target as Record<string, unknown>)[member] = value;
    if (value instanceof ResourceDictionary && member === 'resources')
      scope.ambient = { dictionary: value, outer: scope.ambient };
  }
}

/** Runs steps on the list or the dictionary that a member already holds. */
export function fill(key: string, steps: readonly Step[]): Step {
  return (target, scope) => {
    const holder = (target as Record<string, object>)[key]!;
    if (holder instanceof ResourceDictionary) scope.ambient = { dictionary: holder, outer: scope.ambient };
    for (const step of steps) step(holder, scope);
  };
}

/** Adds an item to the target, which is a list. */
export function append(at: Position, build: Build): Step {
  return (target, scope) => {
    try {
      const value = build(scope);
      if (value === unsetValue) return;
      const isGroup = Array.isArray(value) && describeClass(value.constructor as Class).isList;
      for (const item of isGroup ? (value as unknown[]) : [value]) {
        if (Array.isArray(target)) target.push(item);
        else (target as { add(item: unknown): void }).add(item);
      }
    } catch (error) {
      throw locateError(error, scope.locate(at));
    }
  };
}

/** Notes where the target stands, for when its own code throws. */
export function located(at: Position): Step {
  return (target, scope) => void locations.set(target, scope.locate(at));
}

/** Registers the target under an x:Name. */
export function named(name: string): Step {
  return (target, scope) => {
    scope.names.set(name, target);
    if (target instanceof LogicalElement) setConstant(LogicalElement.nameProperty, name)(target, scope);
  };
}

/** The content of a template. */
export function template(build: Build): Build {
  return ({ file, ambient }) => {
    const shared = new Map<Build, unknown>();
    return new TemplateContent((templatedParent) => {
      const scope = new LoadScope(file, ambient, new Map(), templatedParent, shared);
      const root = build(scope) as UIElement | typeof unsetValue;
      if (root === unsetValue) return undefined;
      if (scope.names.size > 0)
        root[$nameScope] = root[$nameScope] ? new Map([...scope.names, ...root[$nameScope]]) : scope.names;
      return { root, names: scope.names, start: () => scope.finish() };
    });
  };
}

/** Builds a binding, a style or the like once for all copies of the template that holds it. */
export function once(build: Build): Build {
  return (scope) => {
    if (!scope.shared) return build(scope);
    let value = scope.shared.get(build);
    if (value === undefined) scope.shared.set(build, (value = build(scope)));
    return value;
  };
}
