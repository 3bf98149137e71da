import {
  $itemBefore,
  $visualChildren,
  $visualParent,
  followTemplatedParent,
  isLess,
  UIElement,
} from '../../../framework/index.js';
import { Size } from '../../../media/index.js';
import { dependencyProperty, lengthType } from '../../../properties/index.js';
import { $itemsOwner, $overflowPanel, $recallOverflow, $showItemsIn } from '../../internals.js';
import { AXES } from '../../panels/orientation.js';
import type { Panel } from '../../panels/panel.js';
import { StackPanel } from '../../panels/stack-panel.js';
import { WrapPanel } from '../../panels/wrap-panel.js';
import type { ToolBar } from './tool-bar.js';

/** The list in which a ToolBar shows the items that it has no room for. */
export class ToolBarOverflowPanel extends WrapPanel {
  static readonly wrapWidthProperty = dependencyProperty(this, 'WrapWidth', lengthType, {
    default: NaN,
    affects: 'measure',
  });

  declare wrapWidth: number;

  protected override measureOverride({ width, height }: Size): Size {
    return super.measureOverride(new Size(Number.isNaN(this.wrapWidth) ? width : this.wrapWidth, height));
  }
}

/** The strip of a ToolBar. It keeps every item as a child, and lends those that do not fit to the overflow panel. */
export class ToolBarPanel extends StackPanel {
  /** Each holds the place of an item that is in the overflow panel. */
  readonly #lent = new Map<UIElement, UIElement>();

  override endInit(): void {
    followTemplatedParent(this, StackPanel.orientationProperty);
    super.endInit();
  }

  protected override measureOverride(availableSize: Size): Size {
    const bar = this[$itemsOwner] as ToolBar | undefined;
    if (bar) this.#share(bar, availableSize);
    return super.measureOverride(availableSize);
  }

  /** @internal Takes every item back. */
  [$recallOverflow](): void {
    for (const blank of this.#lent.keys()) this.#recall(blank);
  }

  #share(bar: ToolBar, availableSize: Size): void {
    const { overflowModeProperty, hasOverflowItemsProperty } = bar.constructor as typeof ToolBar;
    const axes = AXES[this.orientation];
    const items = this[$visualChildren].map((child) => this.#lent.get(child) ?? child);
    const lengths = items.map((item) => {
      if (item[$visualParent] === this) item.measure(axes.size(Infinity, axes.across(availableSize)));
      return axes.along(item.desiredSize);
    });
    const modes = items.map((item) => item.getValue(overflowModeProperty));
    let room = lengths.reduce(
      (left, length, index) => (modes[index] === 'Never' ? left - length : left),
      axes.along(availableSize),
    );
    items.forEach((item, index) => {
      if (modes[index] === 'AsNeeded') room -= lengths[index]!;
      const overflows = modes[index] === 'Always' || (modes[index] === 'AsNeeded' && isLess(room, 0));
      const child = this[$visualChildren][index]!;
      if (overflows && child === item) this.#lend(bar, index);
      else if (!overflows && child !== item) this.#recall(child);
    });
    bar.xamletStore.set(hasOverflowItemsProperty, this.#lent.size > 0);
  }

  #lend(bar: ToolBar, index: number): void {
    const blank = new UIElement();
    const before = this[$visualChildren].slice(0, index).filter((child) => this.#lent.has(child)).length;
    const item = this.children.spliceContainers(index, 1, [blank])[0]!;
    this.#lent.set(blank, item);
    item.xamletStore.set((bar.constructor as typeof ToolBar).isOverflowItemProperty, true);
    const overflow = bar[$overflowPanel];
    if (!overflow) return;
    // As a list's panel, it shows the items and leaves them their logical parent.
    overflow[$itemsOwner] ??= { [$showItemsIn]() {}, [$itemBefore]: () => null };
    overflow.children.spliceContainers(before, 0, [item]);
  }

  #recall(blank: UIElement): void {
    const item = this.#lent.get(blank)!;
    this.#lent.delete(blank);
    const overflow = item[$visualParent] as Panel | undefined;
    overflow?.children.spliceContainers(overflow[$visualChildren].indexOf(item), 1, []);
    item.xamletStore.set(((this[$itemsOwner] as ToolBar).constructor as typeof ToolBar).isOverflowItemProperty, false);
    this.children.spliceContainers(this[$visualChildren].indexOf(blank), 1, [item]);
  }
}
