// What the inspector says of an element, as data.
import {
  $read,
  $treeChildren,
  BindingBase,
  BindingExpression,
  DynamicResourceExtension,
  FrameworkElement,
  type LogicalElement,
  type UIElement,
} from '../../framework/index.js';
import { Rect } from '../../media/index.js';
import {
  $location,
  type DependencyObject,
  DependencyProperty,
  Freezable,
  typeNameOf,
  unsetValue,
} from '../../properties/index.js';
import { ObservableCollection } from '../../reactive/index.js';
import { formatLocation, memberKeys, messageOf } from '../../syntax/index.js';

export interface PropertyFact {
  readonly name: string;
  readonly value: string;
  /** The level of precedence, and the binding, resource or animation if there is one. */
  readonly source: string;
  readonly isDefault: boolean;
}

export interface Failure {
  readonly element: LogicalElement;
  readonly message: string;
}

const LONGEST_TEXT = 120;

export function labelOf(element: LogicalElement): string {
  return typeNameOf(element) + (element.name ? ` #${element.name}` : '');
}

export function textOf(value: unknown): string {
  if (typeof value === 'string')
    return JSON.stringify(value.length > LONGEST_TEXT ? `${value.slice(0, LONGEST_TEXT)}…` : value);
  if (typeof value === 'number') return String(Math.round(value * 100) / 100);
  if (typeof value === 'function') return value.name;
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value) || value instanceof ObservableCollection) return `${typeNameOf(value)} (${value.length})`;
  const hasText = typeof value.toString === 'function' && value.toString !== Object.prototype.toString;
  return hasText ? (value as { toString(): string }).toString() : typeNameOf(value);
}

function sourceOf(element: DependencyObject, property: DependencyProperty): string {
  const entry = element.xamletStore.find(property);
  const live = entry?.expression?.source;
  const kind =
    live &&
    `{${typeNameOf(live).replace(/Extension$/, '')}${live instanceof DynamicResourceExtension ? ` ${textOf(live.resourceKey)}` : ''}}`;
  return [
    element.getValueSource(property),
    live instanceof BindingBase && Object.hasOwn(live.constructor.prototype, 'toString') ? textOf(live) : kind,
    live?.[$location] && formatLocation(live[$location]),
    entry && entry.current !== unsetValue && 'current value',
    entry?.animator && 'animated',
  ]
    .filter(Boolean)
    .join(' · ');
}

/** The properties of its class, and the attached ones that it has been given, by name. */
export function propertiesOf(element: UIElement): PropertyFact[] {
  const type = element.constructor;
  const own = memberKeys(type)
    .filter((key) => key.endsWith('Property'))
    .map((key) => Reflect.get(type, key) as unknown)
    .filter((each) => each instanceof DependencyProperty);
  return [...new Set([...own, ...element.xamletStore.entries.map(({ property }) => property)])]
    .map((property) => ({
      name: own.includes(property) ? property.name : property.toString(),
      value: textOf(element.getValue(property)),
      source: sourceOf(element, property),
      isDefault: element.getValueSource(property) === 'Default',
    }))
    .sort((a, b) => a.name.localeCompare(b.name));
}

export function layoutOf(element: UIElement): [name: string, value: string][] {
  const { x, y } = element.transformToAncestor().transformBounds(Rect.fromSize(element.renderSize));
  const size = ({ width, height }: { width: number; height: number }): string => `${textOf(width)} × ${textOf(height)}`;
  return [
    ['Position', `${textOf(x)}, ${textOf(y)}`],
    ['Size', size(element.renderSize)],
    ['Desired size', size(element.desiredSize)],
    ['Margin', textOf(element.getValue(FrameworkElement.marginProperty))],
  ];
}

/** The members of a data context. A getter that throws shows its error. */
export function membersOf(data: unknown): [name: string, value: string][] {
  if (typeof data !== 'object' || data === null) return [];
  return [...new Set(memberKeys(data))].flatMap((key): [string, string][] => {
    try {
      const value: unknown = Reflect.get(data, key);
      return typeof value === 'function' ? [] : [[key, textOf(value)]];
    } catch (error) {
      return [[key, `Throws: ${messageOf(error)}`]];
    }
  });
}

/** Reads each binding once more, since a failure is reported only the first time and may have passed. */
function failuresOn(target: DependencyObject): string[] {
  return target.xamletStore.entries.flatMap(({ property, expression, value }) => {
    const messages = value instanceof Freezable && !expression ? failuresOn(value) : [];
    if (!(expression instanceof BindingExpression)) return messages;
    const fail = (binding: BindingBase, reason: string): unknown =>
      messages.push(
        `${binding[$location] ? `${formatLocation(binding[$location])} ` : ''}${textOf(binding)} on ${property.name}: ${reason}`,
      );
    expression.source[$read]({ target, property, fail }, property.type);
    return messages;
  });
}

/** The bindings that fail now, on an element and under it. */
export function failuresIn(element: LogicalElement): Failure[] {
  return [
    ...failuresOn(element).map((message) => ({ element, message })),
    ...element[$treeChildren]().flatMap(failuresIn),
  ];
}
