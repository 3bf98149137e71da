import {
  $checkNoOtherParent,
  $viewHostChanged,
  FrameworkContentElement,
  isFiniteSize,
  isSizeLimit,
  type UIElement,
} from '../../../framework/index.js';
import { dependencyProperty, lengthType } from '../../../properties/index.js';
import { type CollectionChange, ObservableCollection } from '../../../reactive/index.js';
import { $grid, $invalidate, $leaveGroup, $length, $limits, $resetTrack, $track } from '../../internals.js';
import { GridLength } from './grid-length.js';
import { SharedSizeGroup } from './shared-size-group.js';
import { GridTrack } from './grid-track.js';

const changed = (definition: DefinitionBase): void => definition[$invalidate]();
const LENGTH = { default: new GridLength(1, 'Star'), changed };
const MINIMUM = { validate: isFiniteSize, changed };
const MAXIMUM = { default: Infinity, validate: isSizeLimit, changed };

/** A row or a column of a grid. */
export abstract class DefinitionBase extends FrameworkContentElement {
  static readonly sharedSizeGroupProperty = dependencyProperty(this, 'SharedSizeGroup', String, {
    validate: (name) => !name || /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) || 'a name made of letters, digits and _',
    changed,
  });

  /** Definitions with the same group have the same size, inside an element with Grid.IsSharedSizeScope. */
  declare sharedSizeGroup: string;

  /** @internal */
  readonly [$track]: GridTrack = new GridTrack();
  #group: SharedSizeGroup | undefined;

  /** Where it starts in the grid. */
  get offset(): number {
    return this[$track].offset;
  }

  /** @internal */
  abstract get [$length](): GridLength;
  /** @internal */
  abstract get [$limits](): [min: number, max: number];

  /** @internal */
  get [$grid](): UIElement | null {
    return this.parent as UIElement | null;
  }

  /** @internal */
  [$invalidate](): void {
    this[$grid]?.invalidateMeasure();
    this.#group?.lengthChanged();
  }

  /** @internal Makes the track ready for a measure. */
  [$resetTrack](isUnbounded: boolean): GridTrack {
    const { sharedSizeGroup: name } = this;
    const track = this[$track];
    if (name || this.#group) this.#join(name ? SharedSizeGroup.find(this, name) : undefined);
    this.#group?.memberMeasured();
    track.isShared = this.#group !== undefined;
    track.reset(this.#group?.length ?? this[$length], ...this[$limits], isUnbounded);
    return track;
  }

  /** @internal */
  [$leaveGroup](): void {
    this.#join(undefined);
  }

  /** @internal */
  protected override [$viewHostChanged](): void {
    this[$leaveGroup]();
    if (this.sharedSizeGroup) this[$invalidate]();
  }

  #join(group: SharedSizeGroup | undefined): void {
    if (group === this.#group) return;
    this.#group?.remove(this);
    this[$track].sharedSize = 0;
    (this.#group = group)?.add(this);
  }

  static {
    SharedSizeGroup.scopeProperty.overrideMetadata(this, { changed });
  }
}

export class ColumnDefinition extends DefinitionBase {
  static readonly widthProperty = dependencyProperty(this, 'Width', GridLength, LENGTH);
  static readonly minWidthProperty = dependencyProperty(this, 'MinWidth', lengthType, MINIMUM);
  static readonly maxWidthProperty = dependencyProperty(this, 'MaxWidth', lengthType, MAXIMUM);

  declare width: GridLength;
  declare minWidth: number;
  declare maxWidth: number;

  get actualWidth(): number {
    return this[$track].observeSize();
  }

  /** @internal */
  override get [$length](): GridLength {
    return this.width;
  }

  /** @internal */
  override get [$limits](): [number, number] {
    return [this.minWidth, this.maxWidth];
  }
}

export class RowDefinition extends DefinitionBase {
  static readonly heightProperty = dependencyProperty(this, 'Height', GridLength, LENGTH);
  static readonly minHeightProperty = dependencyProperty(this, 'MinHeight', lengthType, MINIMUM);
  static readonly maxHeightProperty = dependencyProperty(this, 'MaxHeight', lengthType, MAXIMUM);

  declare height: GridLength;
  declare minHeight: number;
  declare maxHeight: number;

  get actualHeight(): number {
    return this[$track].observeSize();
  }

  /** @internal */
  override get [$length](): GridLength {
    return this.height;
  }

  /** @internal */
  override get [$limits](): [number, number] {
    return [this.minHeight, this.maxHeight];
  }
}

/** The rows or the columns of a grid. */
export class DefinitionCollection<T extends DefinitionBase> extends ObservableCollection<T> {
  readonly #grid: UIElement;

  /** @internal */
  constructor(grid: UIElement) {
    super();
    this.#grid = grid;
  }

  protected override validateItem(definition: T): void {
    definition[$checkNoOtherParent](this.#grid);
  }

  protected override onChanged(change: CollectionChange<T>): void {
    this.#grid.invalidateMeasure();
    if (change.kind === 'move') return;
    for (const definition of change.removed) {
      definition[$leaveGroup]();
      this.#grid.removeLogicalChild(definition);
    }
    for (const definition of change.added) this.#grid.addLogicalChild(definition);
  }
}
