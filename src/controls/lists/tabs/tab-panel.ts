import {
  $clipsToSlot,
  $entryStop,
  $visualChildren,
  FrameworkElement,
  isLess,
  KeyboardNavigation,
  type UIElement,
} from '../../../framework/index.js';
import { Rect, Size } from '../../../media/index.js';
import { $itemsOwner } from '../../internals.js';
import type { Dock } from '../../panels/dock-panel.js';
import { Panel } from '../../panels/panel.js';
import { Selector } from '../selection/selector.js';

/** The strip of a TabControl. Tabs that do not fit go into more rows, and the selected tab's row lies next to the page. */
export class TabPanel extends Panel {
  #rowCount = 1;
  #rowHeight = 0;

  protected override measureOverride(availableSize: Size): Size {
    const tabs = this.#tabs;
    for (const tab of tabs) tab.measure(availableSize);
    const sizes = tabs.map(bareSize);
    const widest = (lengths: number[]): number => Math.max(0, ...lengths);
    if (this.#isUpright)
      return new Size(widest(sizes.map(({ width }) => width)), sum(sizes.map(({ height }) => height)));
    const rows = fillRows(
      sizes.map(({ width }) => width),
      availableSize.width,
    );
    this.#rowCount = rows.length;
    this.#rowHeight = widest(sizes.map(({ height }) => height));
    return new Size(rows.length > 1 ? availableSize.width : widest(rows.map(sum)), this.#rowHeight * rows.length);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const tabs = this.#tabs;
    if (this.#isUpright) {
      let y = 0;
      for (const tab of tabs) {
        const { height } = bareSize(tab);
        tab.arrange(new Rect(0, y, finalSize.width, height));
        y += height;
      }
      return finalSize;
    }
    const widths = tabs.map((tab) => bareSize(tab).width);
    const rows = this.#rowCount > 1 ? balance(fillRows(widths, finalSize.width), finalSize.width) : [widths];
    const members = rows.map((row) => tabs.splice(0, row.length));
    const selected = Math.max(
      0,
      members.findIndex((row) => row.some((tab) => tab.getValue(Selector.isSelectedProperty))),
    );
    const first = this.#side === 'Top' ? selected + 1 : selected;
    rows.forEach((row, number) => {
      const y = ((number - first + rows.length) % rows.length) * this.#rowHeight;
      const extra = rows.length > 1 ? (finalSize.width - sum(row)) / row.length : 0;
      let x = 0;
      row.forEach((width, index) => {
        members[number]![index]!.arrange(new Rect(x, y, Math.max(0, width + extra), this.#rowHeight));
        x += width + extra;
      });
    });
    return finalSize;
  }

  /** @internal */
  override get [$clipsToSlot](): boolean {
    return false;
  }

  /** @internal Tab comes in at the selected tab. */
  get [$entryStop](): UIElement | undefined {
    return this[$visualChildren].find((tab) => tab.getValue(Selector.isSelectedProperty));
  }

  get #tabs(): UIElement[] {
    return this[$visualChildren].filter(({ visibility }) => visibility !== 'Collapsed');
  }

  get #side(): Dock {
    return (this[$itemsOwner] as { tabStripPlacement?: Dock } | undefined)?.tabStripPlacement ?? 'Top';
  }

  get #isUpright(): boolean {
    return this.#side === 'Left' || this.#side === 'Right';
  }

  static {
    KeyboardNavigation.tabNavigationProperty.overrideMetadata(this, { default: 'Once' });
    KeyboardNavigation.directionalNavigationProperty.overrideMetadata(this, { default: 'Cycle' });
  }
}

const sum = (lengths: readonly number[]): number => lengths.reduce((total, length) => total + length, 0);

/** A tab's margin only changes how it is drawn, so that the selected one can overlap its neighbours. */
function bareSize(tab: UIElement): Size {
  return tab.getValue(FrameworkElement.marginProperty).deflate(tab.desiredSize);
}

function fillRows(widths: readonly number[], limit: number): number[][] {
  const rows: number[][] = [[]];
  for (const width of widths) {
    const row = rows.at(-1)!;
    if (row.length > 0 && isLess(limit, sum(row) + width)) rows.push([width]);
    else row.push(width);
  }
  return rows;
}

/** Hands tabs down to the row whose tabs would be stretched most, and keeps the best arrangement that this passes. */
function balance(rows: number[][], limit: number): number[][] {
  const stretch = (row: number[]): number => (limit - sum(row)) / row.length;
  const worst = (): number => Math.max(...rows.map(stretch));
  let [best, least] = [structuredClone(rows), worst()];
  for (;;) {
    const number = rows.map(stretch).indexOf(worst());
    const [above, row] = [rows[number - 1], rows[number]!];
    if (!above || above.length < 2 || sum(row) + above.at(-1)! > limit) return best;
    row.unshift(above.pop()!);
    if (worst() < least) [best, least] = [structuredClone(rows), worst()];
  }
}
