import { $elementLayout, $visualParent, type LogicalElement, type UIElement, warn } from '../../../framework/index.js';
import { Size } from '../../../media/index.js';
import { typeNameOf } from '../../../properties/index.js';
import { $itemsOwner, $itemsPassDown, $scrollState } from '../../internals.js';
import { ItemsControl } from '../items-control.js';
import { ItemsPresenter } from '../items-presenter.js';
import { AXES, type Orientation } from '../../panels/orientation.js';
import { Panel } from '../../panels/panel.js';
import { ScrollContentPresenter } from '../../ranges/scrolling/scroll-content-presenter.js';
import type { ViewportState } from '../../ranges/scrolling/viewport-state.js';
import {
  type VirtualizationCacheLength,
  type VirtualizationCacheLengthUnit,
  VirtualizingPanel,
} from './virtualizing-panel.js';

/** The viewport that a virtualising panel is seen through. */
export interface ScrollContext {
  readonly presenter: ScrollContentPresenter;
  readonly state: ViewportState;
  /** The control whose settings apply: for a node of a tree, the tree. */
  readonly list: ItemsControl;
  /** Whether the panel is the list's outermost. */
  readonly isOutermost: boolean;
}

/** As in WPF, only a viewport in the list's own template counts, and not one that the list happens to stand in. */
export function findScrollContext(panel: Panel, owner: ItemsControl): ScrollContext | undefined {
  let [list, isOutermost] = [owner, true];
  for (let ancestor = panel[$visualParent]; ancestor; ancestor = ancestor[$visualParent]) {
    if (ancestor instanceof ScrollContentPresenter)
      return ancestor[$scrollState] && { presenter: ancestor, state: ancestor[$scrollState], list, isOutermost };
    if (ancestor instanceof Panel && ancestor[$itemsOwner]) isOutermost = false;
    if (ancestor !== list) continue;
    const outer = list[$itemsPassDown] && ItemsControl.itemsControlFromItemContainer(list);
    if (!outer) return undefined;
    list = outer;
  }
  return undefined;
}

const warned = new WeakSet<ItemsControl>();

/** Says which ancestor leaves a long list without a bound. */
export function warnOfUnboundedList({ list }: ScrollContext, orientation: Orientation, count: number): void {
  if (warned.has(list)) return;
  warned.add(list);
  const axes = AXES[orientation];
  let cause: UIElement = list;
  while (cause[$visualParent] && axes.along(cause[$elementLayout].available ?? Size.zero) === Infinity)
    cause = cause[$visualParent];
  const isPage = axes.along(cause[$elementLayout].available ?? Size.zero) === Infinity;
  const side = orientation === 'Vertical' ? 'Height' : 'Width';
  const culprit = isPage
    ? 'the page'
    : describe(cause instanceof ScrollContentPresenter ? (cause.templatedParent ?? cause) : cause);
  warn(
    `Virtualisation is off in ${describe(list)}, which builds all its ${count} items, because ${culprit} gives it an ` +
      `unbounded ${side.toLowerCase()}. Give it a ${side} or a Max${side}, or put it in a star-sized cell of a Grid.`,
  );
}

function describe(element: LogicalElement): string {
  return `the ${typeNameOf(element)}${element.name ? ` '${element.name}'` : ''}`;
}

export interface VirtualizationSettings {
  readonly virtualizes: boolean;
  /** Whether WPF would virtualise here too. */
  readonly isVirtualInWpf: boolean;
  readonly recycles: boolean;
  readonly scrollsByItems: boolean;
  readonly cache: VirtualizationCacheLength;
  readonly cacheUnit: VirtualizationCacheLengthUnit;
}

/** What the list's properties ask of a panel, tracked. */
export function readSettings({ list, presenter, isOutermost }: ScrollContext): VirtualizationSettings {
  const isFlat = isOutermost && !list.isGrouping && !list[$itemsPassDown];
  const isVirtualInWpf =
    isFlat && !!presenter.templatedParent?.getValue(ScrollContentPresenter.canContentScrollProperty);
  const { content } = presenter;
  const fillsViewport = content instanceof ItemsPresenter || (content instanceof Panel && content.isItemsHost);
  return {
    virtualizes:
      list.getValue(VirtualizingPanel.isVirtualizingProperty) &&
      (!list.isGrouping || list.getValue(VirtualizingPanel.isVirtualizingWhenGroupingProperty)),
    isVirtualInWpf,
    recycles: list.getValue(VirtualizingPanel.virtualizationModeProperty) === 'Recycling',
    scrollsByItems: isVirtualInWpf && fillsViewport && list.getValue(VirtualizingPanel.scrollUnitProperty) === 'Item',
    cache: list.getValue(VirtualizingPanel.cacheLengthProperty),
    cacheUnit: list.getValue(VirtualizingPanel.cacheLengthUnitProperty),
  };
}
