import { $visualChildren, isAutoOrSize, isLess, type UIElement } from '../../framework/index.js';
import { Size } from '../../media/index.js';
import { dependencyProperty, lengthType } from '../../properties/index.js';
import { $linesUpChildren } from '../internals.js';
import { AXES, Orientation } from './orientation.js';
import { Panel } from './panel.js';

const ITEM_SIZE = { default: NaN, affects: 'measure', validate: isAutoOrSize } as const;

interface Line {
  readonly children: UIElement[];
  length: number;
  breadth: number;
}

/** Puts its children in a line, and starts another when that one is full. */
export class WrapPanel extends Panel {
  static readonly orientationProperty = dependencyProperty(this, 'Orientation', Orientation, { affects: 'measure' });
  static readonly itemWidthProperty = dependencyProperty(this, 'ItemWidth', lengthType, ITEM_SIZE);
  static readonly itemHeightProperty = dependencyProperty(this, 'ItemHeight', lengthType, ITEM_SIZE);

  declare orientation: Orientation;
  declare itemWidth: number;
  declare itemHeight: number;

  /** @internal Of very many children, only those near the view need be in the page. */
  readonly [$linesUpChildren] = true;

  protected override measureOverride(availableSize: Size): Size {
    const axes = AXES[this.orientation];
    const space = this.#slotFor(availableSize);
    for (const child of this[$visualChildren]) child.measure(space);
    const lines = this.#lines(axes.along(availableSize));
    return axes.size(
      lines.reduce((longest, { length }) => Math.max(longest, length), 0),
      lines.reduce((sum, { breadth }) => sum + breadth, 0),
    );
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const axes = AXES[this.orientation];
    let across = 0;
    for (const { children, breadth } of this.#lines(axes.along(finalSize))) {
      let along = 0;
      for (const child of children) {
        const length = axes.along(this.#slotFor(child.desiredSize));
        child.arrange(axes.rect(along, across, length, breadth));
        along += length;
      }
      across += breadth;
    }
    return finalSize;
  }

  #slotFor(size: Size): Size {
    const { itemWidth, itemHeight } = this;
    return new Size(
      Number.isNaN(itemWidth) ? size.width : itemWidth,
      Number.isNaN(itemHeight) ? size.height : itemHeight,
    );
  }

  #lines(limit: number): Line[] {
    const axes = AXES[this.orientation];
    const lines: Line[] = [];
    let line: Line | undefined;
    for (const child of this[$visualChildren]) {
      const slot = this.#slotFor(child.desiredSize);
      if (!line || isLess(limit, line.length + axes.along(slot)))
        lines.push((line = { children: [], length: 0, breadth: 0 }));
      line.children.push(child);
      line.length += axes.along(slot);
      line.breadth = Math.max(line.breadth, axes.across(slot));
    }
    return lines;
  }
}
