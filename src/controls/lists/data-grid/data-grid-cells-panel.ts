import { $holds, clamp, layoutQueue } from '../../../framework/index.js';
import { Rect, Size } from '../../../media/index.js';
import { $parts } from '../../../properties/index.js';
import { $columnLayout, $covered, $grid, $itemsOwner, $keepOnly, $partFor, $showsHeaders } from '../../internals.js';
import { VirtualizingPanel } from '../virtualizing/virtualizing-panel.js';
import type { ColumnPart, ColumnPresenter } from './column-presenter.js';

/** Lays out the cells of a row, or the headers, and builds only those that are in view. */
export class DataGridCellsPanel extends VirtualizingPanel {
  protected override measureOverride({ height }: Size): Size {
    const presenter = this[$itemsOwner] as ColumnPresenter | undefined;
    const layout = presenter?.[$grid]?.[$columnLayout];
    if (!layout) return Size.zero;
    const [from, to] = layout.window;
    const sizing = presenter[$showsHeaders] ? 'SizeToHeader' : 'SizeToCells';
    const parts: ColumnPart[] = [];
    const sizedBefore = layout.tracks.map(({ width }) => width);
    let tallest = 0;
    for (const track of layout.tracks) {
      const { column, isFrozen, left, width } = track;
      if (!isFrozen && (left + width <= from || left >= to) && !presenter[$holds](column)) continue;
      const part = presenter[$partFor](column);
      const { unitType } = column.width;
      const sizesColumn = unitType === 'Auto' || unitType === sizing;
      if (sizesColumn) {
        part.measure(new Size(Infinity, height));
        layout.require(column, part.desiredSize.width, !presenter[$showsHeaders]);
      }
      if (!sizesColumn || part.desiredSize.width > track.width) part.measure(new Size(track.width, height));
      tallest = Math.max(tallest, part.desiredSize.height);
      parts.push(part);
    }
    presenter[$keepOnly](parts);
    // A column that has grown has taken from the stars before it, which were measured already.
    if (layout.hasStars && layout.tracks.some(({ width }, index) => width < sizedBefore[index]!))
      layoutQueue.afterLayout(() => this.invalidateMeasure());
    // Rounding must not make stars, which fill the viewport, scroll.
    return new Size(presenter[$showsHeaders] ? 0 : Math.max(0, layout.total - (layout.hasStars ? 1e-6 : 0)), tallest);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const presenter = this[$itemsOwner] as ColumnPresenter | undefined;
    const layout = presenter?.[$grid]?.[$columnLayout];
    if (!layout) return finalSize;
    const { offset, frozenWidth } = layout;
    // Rows are in the viewport and move with it. The headers are above it, and have to move by themselves.
    const shift = presenter[$showsHeaders] ? -offset : 0;
    for (const { column, isFrozen, left, width } of layout.tracks) {
      const part = presenter[$parts].get(column);
      if (!part) continue;
      const covered = isFrozen || frozenWidth === 0 ? 0 : clamp(frozenWidth + offset - left, 0, width);
      if (covered !== part[$covered]) part.invalidateArrange();
      part[$covered] = covered;
      part.arrange(new Rect(left + shift + (isFrozen ? offset : 0), 0, width, finalSize.height));
    }
    return finalSize;
  }
}
