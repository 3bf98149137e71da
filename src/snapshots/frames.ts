import { $visualChildren, findProperty, type UIElement } from '../framework/index.js';
import { findStockType } from '../markup/index.js';
import { Color, FontFamily, Point, Rect, SolidColorBrush, Thickness } from '../media/index.js';
import type { DependencyProperty } from '../properties/index.js';

/** The box and the watched values of each named element, by its name. */
export type SnapshotFrame = Record<string, Record<string, unknown>[]>;

/** `Width`, of the element's class, or `Grid.Row`. */
export function propertyNamed(element: object, name: string): DependencyProperty | undefined {
  const [own, owner] = name.split('.').reverse();
  const type = owner ? findStockType(owner)?.described : element.constructor;
  return type && findProperty(type, own!);
}

export function boxOf(element: UIElement): Rect {
  const matrix = element.transformToAncestor();
  return matrix.transformBounds(Rect.fromSize(element.renderSize));
}

/** Records the elements under `root` that have a Uid, or a Name given outside a template. */
export function captureFrame(root: UIElement, watch: readonly string[] = []): SnapshotFrame {
  const frame = new Map<string, SnapshotFrame[string]>();
  const visit = (element: UIElement): void => {
    if (element.visibility === 'Collapsed') return;
    const key = element.uid || (element.templatedParent ? '' : element.name);
    if (key) {
      const entry: Record<string, unknown> = { box: jsonOf(boxOf(element)) };
      for (const name of watch) {
        const property = propertyNamed(element, name);
        if (property) entry[name] = jsonOf(element.getValue(property));
      }
      if (!frame.get(key)?.push(entry)) frame.set(key, [entry]);
    }
    element[$visualChildren].forEach(visit);
  };
  root[$visualChildren].forEach(visit);
  return Object.fromEntries(frame);
}

function jsonOf(value: unknown): unknown {
  if (typeof value === 'number') return Number.isFinite(value) ? Math.round(value * 1000) / 1000 + 0 : String(value);
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Rect || value instanceof Thickness || value instanceof Point)
    return Object.values(value).map(jsonOf);
  return value instanceof SolidColorBrush || value instanceof Color || value instanceof FontFamily
    ? value.toString()
    : '(object)';
}
