import {
  $location,
  type DependencyObject,
  type DependencyProperty,
  type PropertyType,
} from '../../properties/index.js';
import { Dispatcher } from '../dispatch/dispatcher.js';
import { reportUncaught, warn } from '../dispatch/problems.js';
import { $viewHost } from '../internals.js';
import { contextElement } from '../tree/context-element.js';
import type { BindingBase } from './binding-base.js';
import type { PathStep } from './property-path.js';

/** The member that a path ends at. */
export interface SourceSlot {
  readonly holder: object;
  readonly step: PathStep;
}

/** One use of a binding: what it is read for, and who hears when it fails. */
export interface BindingSite {
  readonly target: DependencyObject;
  /** Undefined in a trigger. */
  readonly property: DependencyProperty | undefined;
  /** In a template's trigger, the parts of the template, which ElementName finds first. */
  readonly names?: ReadonlyMap<string, unknown> | undefined;
  /** Whether only the source is followed, and not the path from it. */
  readonly isOneTime?: boolean;
  /** The type of the last value other than null that the source had. Text is converted back to it. */
  sourceType?: PropertyType | undefined;
  /** The last object that the path reached. */
  holder?: unknown;
  /** `thrown` is an exception of the binding's converter, which is an error where all else is a warning. */
  fail(binding: BindingBase, reason: string, thrown?: unknown): void;
}

const reported = new WeakMap<BindingBase, Set<string>>();

/** Gets the failures in a tree that is not shown. A document that is only printed has to tell of them all the same. */
export const unshownFailures: { keep?(site: BindingSite, tell: () => void): void } = {};

/**
 * Reports a failure, once for each binding in XAML however many rows use it. A view passes through states in which
 * its bindings fail while it is put together, so this waits until it is shown and settled, and then asks `persists`.
 */
export function reportFailure(
  site: BindingSite,
  binding: BindingBase,
  reason: string,
  persists: () => boolean,
  thrown?: unknown,
): void {
  if (reported.get(binding)?.has(reason)) return;
  const tell = (): void => {
    const reasons = reported.get(binding) ?? new Set();
    if (reasons.has(reason) || !persists()) return;
    reported.set(binding, reasons.add(reason));
    if (thrown) return reportUncaught(thrown, binding[$location]);
    warn(
      `${String(binding as unknown)}${site.property ? ` on ${site.property.name}` : ''} failed. ${reason}`,
      binding[$location],
    );
  };
  Dispatcher.current.post(
    () => (contextElement(site.target)?.[$viewHost] ? tell() : unshownFailures.keep?.(site, tell)),
    'Loaded',
  );
}
