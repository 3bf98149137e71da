// What people and code have done to the elements of a view, carried over to those that a reload makes in their place.
import { ScrollViewer } from '../../controls/index.js';
import {
  $isDeclared,
  $viewHost,
  Dispatcher,
  type EventSource,
  Keyboard,
  LogicalElement,
  UIElement,
} from '../../framework/index.js';
import { type DependencyProperty, unsetValue, valuesEqual } from '../../properties/index.js';
import { overhearHandlers } from './applied-steps.js';

type Handler = Parameters<EventSource['addHandler']>;

interface Change {
  readonly property: DependencyProperty;
  readonly declared: unknown;
  readonly value: unknown;
  readonly isCurrentValue: boolean;
}

/** Gives an element what its predecessor had. */
export type Restorer = (element: LogicalElement) => void;

const handlersFromCode = new WeakMap<LogicalElement, Handler[]>();

/** Notes the handlers that a code-behind's constructor adds. Those that come once the element is shown are Xamlet's own. */
export function noteHandlers(element: LogicalElement): void {
  const handlers: Handler[] = [];
  handlersFromCode.set(element, handlers);
  queueMicrotask(overhearHandlers(element, (_, handler) => element[$viewHost] || handlers.push(handler)));
}

/** Each element by its name, or else by its class and its place among those of that class. */
export function byIdentity(elements: readonly LogicalElement[]): Map<string, LogicalElement> {
  const counts = new Map<string, number>();
  return new Map(
    elements.map((element) => {
      const kind = `${element.constructor.name} ${element.name}`;
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
      return [`${kind} ${counts.get(kind)}`, element];
    }),
  );
}

function changesTo(element: LogicalElement): Change[] {
  return element.xamletStore.entries.flatMap(({ property, local, declared, current }) => {
    const isCurrentValue = current !== unsetValue;
    const value = isCurrentValue ? current : local;
    const isOwn = !property.isReadOnly && !(value instanceof LogicalElement && value[$isDeclared]);
    return isOwn && value !== unsetValue && value !== declared ? [{ property, declared, value, isCurrentValue }] : [];
  });
}

export function stateOf(old: LogicalElement): Restorer {
  const changes = changesTo(old);
  const handlers = handlersFromCode.get(old) ?? [];
  const hadFocus = Keyboard.focusedElement === old;
  const offsets = old instanceof ScrollViewer ? [old.horizontalOffset, old.verticalOffset] : [];
  return (element) => {
    for (const handler of handlers) element.addHandler(...handler);
    for (const { property, declared, value, isCurrentValue } of changes) {
      const entry = element.xamletStore.find(property);
      // What has just been edited in the file wins, and a binding has its own source.
      if (entry?.expression || !valuesEqual(declared, entry ? entry.declared : unsetValue)) continue;
      if (isCurrentValue) element.setCurrentValue(property, value);
      else element.setValue(property, value);
    }
    Dispatcher.current.post(() => {
      if (hadFocus && element instanceof UIElement) element.focus();
      if (!(element instanceof ScrollViewer)) return;
      element.scrollToHorizontalOffset(offsets[0]!);
      element.scrollToVerticalOffset(offsets[1]!);
    }, 'Loaded');
  };
}

/** Has elements that are about to be dropped let go of those that others own, and write nothing more to their sources. */
export function release(elements: readonly LogicalElement[]): void {
  const entries = elements.flatMap((element) => element.xamletStore.entries.map((entry) => ({ element, entry })));
  const isWriter = ({ entry }: (typeof entries)[number]): boolean => !!entry.expression?.isWritable;
  const isBorrower = ({ entry: { expression, value, local, declared, property } }: (typeof entries)[number]): boolean =>
    !property.isReadOnly && (!!expression || (value instanceof LogicalElement && local !== declared));
  for (const { element, entry } of [...entries.filter(isWriter), ...entries.filter(isBorrower)])
    element.clearValue(entry.property);
}
