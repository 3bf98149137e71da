import { type DependencyObject, type DependencyProperty, typeNameOf, unsetValue } from '../../properties/index.js';
import { ObservableCollection, propertyChanged, trackPlainObject } from '../../reactive/index.js';
import { isReachable, memberKey, memberKeys, pascalCase, suggest } from '../../syntax/index.js';
import { findProperty } from '../loading/members.js';
import { currencyOf } from './default-views.js';
import type { PathStep } from './property-path.js';

/** What a step gives when its holder has no such member. */
export const absent: unique symbol = Symbol('absent');

function isKeyed(holder: object): holder is Map<unknown, unknown> {
  return 'get' in holder && 'has' in holder && typeof holder.get === 'function';
}

function hasValueStore(holder: object): holder is DependencyObject {
  return 'xamletStore' in holder;
}

/** The dependency property that a step means on this holder, if it means one. */
export function propertyAt(holder: object, step: PathStep): DependencyProperty | undefined {
  if (!hasValueStore(holder)) return undefined;
  if (step.kind === 'property') return step.property;
  return step.kind === 'member' ? findProperty(step.owner ?? holder.constructor, step.name) : undefined;
}

/** Reads one step of a path, tracked. */
export function readStep(value: unknown, step: PathStep): unknown {
  const holder: object = Object(value);
  const property = propertyAt(holder, step);
  if (property) return (holder as DependencyObject).getValue(property);
  if (holder === value) trackPlainObject(holder);
  if (step.kind === 'property') return absent;
  if (step.kind === 'index') return readIndex(holder, step.name);
  if (step.kind === 'current') return (currencyOf(holder) ?? { currentItem: absent }).currentItem;

  const key = keyOf(holder, step.name);
  if (key !== undefined) return valueAt(holder, key);
  // WPF asks the default view of any list, and text is a list of characters. Watermarks rely on that.
  if (step.name === 'IsEmpty' && 'length' in holder) return !holder.length;
  // A list that lacks the member passes the question to its current item.
  const view = currencyOf(holder);
  return view ? (view.currentItem === null ? unsetValue : readStep(view.currentItem, step)) : absent;
}

function keyOf(holder: object, name: string): string | undefined {
  const key = memberKey(holder, name);
  if (key !== undefined || (name !== 'Count' && name !== 'Length')) return key;
  return ['length', 'size'].find((alias) => alias in holder);
}

/** XAML cannot say whether `[1]` is a number or text, so a map is asked for both. */
function keyIn(map: Map<unknown, unknown>, index: string): unknown {
  return !map.has(index) && map.has(Number(index)) ? Number(index) : index;
}

function readIndex(holder: object, index: string): unknown {
  if ('at' in holder && 'length' in holder) {
    const list = holder as readonly unknown[];
    return /^\d+$/.test(index) && Number(index) < list.length ? list.at(Number(index)) : absent;
  }
  if (isKeyed(holder)) return holder.has(keyIn(holder, index)) ? holder.get(keyIn(holder, index)) : absent;
  return index in holder && isReachable(holder, index) ? valueAt(holder, index) : absent;
}

/** Function stands for "a type" in the descriptions of classes, and would turn text into code. */
function valueAt(holder: object, key: string): unknown {
  const value: unknown = Reflect.get(holder, key);
  return value === Function ? absent : value;
}

/** Whether a key names a method of the holder's class, which no binding may replace. */
function isMethod(holder: object | null, key: string): boolean {
  const base: object | null = holder && Object.getPrototypeOf(holder);
  return !!base && (typeof Object.getOwnPropertyDescriptor(base, key)?.value === 'function' || isMethod(base, key));
}

/** Writes the last step of a path. Throws if it cannot be written. */
export function writeStep(holder: object, step: PathStep, value: unknown): void {
  const property = propertyAt(holder, step);
  if (property) return (holder as DependencyObject).setValue(property, value);
  if (step.kind === 'index' && holder instanceof ObservableCollection) return holder.set(Number(step.name), value);
  if (step.kind === 'index' && isKeyed(holder)) holder.set(keyIn(holder, step.name), value);
  else {
    const key = step.kind === 'index' ? step.name : keyOf(holder, step.name);
    const item = key === undefined ? currencyOf(holder)?.currentItem : undefined;
    if (item) return writeStep(item, step, value);
    if (key === undefined || !isReachable(holder, key) || isMethod(holder, key) || !Reflect.set(holder, key, value)) {
      throw new ReadOnlyError(
        `${typeNameOf(holder)}.${step.name} is read-only. Give it a setter, or bind with Mode=OneWay.`,
      );
    }
  }
  propertyChanged(holder);
}

/** A fault of the binding, and not of the value that was entered. */
export class ReadOnlyError extends Error {}

/** Says why a step gave `absent`. */
export function describeAbsence(holder: unknown, step: PathStep): string {
  const type = typeof holder === 'function' ? holder.name : typeNameOf(holder);
  if (step.kind === 'index') return `${type} has no item [${step.name}].`;
  if (step.kind === 'current') return `${type} is not a collection, so it has no current item.`;
  return `${type} has no property '${step.name}'.${suggest(step.name, memberKeys(Object(holder)).map(pascalCase))}`;
}
