import {
  $elementLayout,
  $viewHostChanged,
  $visualChildren,
  $visualParent,
  type UIElement,
} from '../../../framework/index.js';
import { Rect, type Size } from '../../../media/index.js';
import { type AttachedGetter, attachedProperty, type AttachedSetter } from '../../../properties/index.js';
import { $scrollState } from '../../internals.js';
import { Grid } from '../../panels/grid/grid.js';
import { ScrollContentPresenter } from '../../ranges/scrolling/scroll-content-presenter.js';
import type { ViewportState } from '../../ranges/scrolling/viewport-state.js';
import { SelectiveScrollingOrientation } from './data-grid-enums.js';

/** A Grid in a row's template, in which a child can stand still while the row scrolls sideways. */
export class SelectiveScrollingGrid extends Grid {
  static readonly selectiveScrollingOrientationProperty = attachedProperty(
    this,
    'SelectiveScrollingOrientation',
    SelectiveScrollingOrientation,
    {
      default: 'Both',
      affects: 'parentArrange',
    },
  );

  declare static getSelectiveScrollingOrientation: AttachedGetter<SelectiveScrollingOrientation>;
  declare static setSelectiveScrollingOrientation: AttachedSetter<SelectiveScrollingOrientation>;

  #viewport: ViewportState | undefined;
  #arrangedAt = { x: 0, y: 0 };

  protected override arrangeOverride(finalSize: Size): Size {
    const size = super.arrangeOverride(finalSize);
    const { x, y } = (this.#arrangedAt = this.#offsets());
    for (const child of x || y ? this[$visualChildren] : []) {
      const [holdsX, holdsY] = holds(child);
      const { slot } = child[$elementLayout];
      if (slot) child.arrange(new Rect(slot.x + (holdsX ? x : 0), slot.y + (holdsY ? y : 0), slot.width, slot.height));
    }
    return size;
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    let ancestor = isConnected ? this[$visualParent] : undefined;
    while (ancestor && !(ancestor instanceof ScrollContentPresenter)) ancestor = ancestor[$visualParent];
    this.#viewport?.followers.delete(this.#follow);
    (this.#viewport = ancestor?.[$scrollState])?.followers.add(this.#follow);
    this.#follow();
  }

  /** The offsets that some child has to make up for. */
  #offsets(): { x: number; y: number } {
    const offsets = { x: 0, y: 0 };
    for (const child of this.#viewport ? this[$visualChildren] : []) {
      const [holdsX, holdsY] = holds(child);
      if (holdsX) offsets.x = this.#viewport!.offsetX;
      if (holdsY) offsets.y = this.#viewport!.offsetY;
    }
    return offsets;
  }

  readonly #follow = (): void => {
    const { x, y } = this.#offsets();
    if (x !== this.#arrangedAt.x || y !== this.#arrangedAt.y) this.invalidateArrange();
  };
}

function holds(child: UIElement): [x: boolean, y: boolean] {
  const moves = child.getValue(SelectiveScrollingGrid.selectiveScrollingOrientationProperty);
  return [moves === 'Vertical' || moves === 'None', moves === 'Horizontal' || moves === 'None'];
}
