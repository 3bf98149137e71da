import { isClose, layoutQueue } from '../../../framework/index.js';
import { type DependencyProperty, readOnlyAttachedProperty, ValueType } from '../../../properties/index.js';
import { $grid, $length, $track } from '../../internals.js';
import type { DefinitionBase } from './definitions.js';
import { GridLength } from './grid-length.js';

export type SharedSizeScope = Map<string, SharedSizeGroup>;

const scopeType = new ValueType<SharedSizeScope | null>(
  'scope',
  () => true,
  () => null,
);

/**
 * Rows or columns, in any number of grids, that have one size. Each grid is first measured by itself. When layout
 * has settled, the members that came out smaller than the largest are given its size as a floor and measured again.
 */
export class SharedSizeGroup {
  /** Inherited, so that each definition finds the groups of the nearest scope. */
  static readonly scopeProperty: DependencyProperty<SharedSizeScope | null> = readOnlyAttachedProperty(
    this,
    'SharedSizeScope',
    scopeType,
    { inherits: true },
  ).property;

  readonly #members = new Set<DefinitionBase>();
  #length: GridLength | undefined;

  static find(definition: DefinitionBase, name: string): SharedSizeGroup | undefined {
    const scope = definition.getValue(SharedSizeGroup.scopeProperty);
    if (scope && !scope.has(name)) scope.set(name, new SharedSizeGroup());
    return scope?.get(name);
  }

  /** The largest length in pixels that a member declares. With none, the group is Auto, even for a star. */
  get length(): GridLength {
    if (!this.#length) {
      this.#length = GridLength.auto;
      for (const { [$length]: length } of this.#members) this.#consider(length);
    }
    return this.#length;
  }

  add(member: DefinitionBase): void {
    this.#members.add(member);
    if (this.#length) this.#consider(member[$length]);
  }

  remove(member: DefinitionBase): void {
    this.#members.delete(member);
    this.lengthChanged();
  }

  lengthChanged(): void {
    this.#length = undefined;
    this.memberMeasured();
  }

  memberMeasured(): void {
    layoutQueue.afterLayout(this.#equalize);
  }

  #consider(length: GridLength): void {
    if (length.isAbsolute && (this.#length!.isAuto || length.value > this.#length!.value)) this.#length = length;
  }

  readonly #equalize = (): void => {
    let largest = 0;
    for (const { [$track]: track } of this.#members) largest = Math.max(largest, track.ownSize);
    for (const { [$track]: track, [$grid]: grid } of this.#members) {
      const floor = isClose(track.ownSize, largest) ? 0 : largest;
      if (isClose(floor, track.sharedSize) && track.length.equals(this.length)) continue;
      track.sharedSize = floor;
      grid?.invalidateMeasure();
    }
  };
}
