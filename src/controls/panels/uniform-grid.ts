import { $visualChildren } from '../../framework/index.js';
import { Rect, Size } from '../../media/index.js';
import { dependencyProperty, integerType } from '../../properties/index.js';
import { Panel } from './panel.js';

const COUNT = { affects: 'measure', validate: (count: number) => count >= 0 || 'a whole number from 0 up' } as const;

/** Puts its children in cells of one size, row by row. A count that is 0 follows from the number of children. */
export class UniformGrid extends Panel {
  static readonly rowsProperty = dependencyProperty(this, 'Rows', integerType, COUNT);
  static readonly columnsProperty = dependencyProperty(this, 'Columns', integerType, COUNT);
  static readonly firstColumnProperty = dependencyProperty(this, 'FirstColumn', integerType, COUNT);

  declare rows: number;
  declare columns: number;
  declare firstColumn: number;

  #shape = { rows: 1, columns: 1, skipped: 0 };

  protected override measureOverride({ width, height }: Size): Size {
    const skipped = this.firstColumn < this.columns ? this.firstColumn : 0;
    const count = Math.max(1, this[$visualChildren].filter((child) => child.visibility !== 'Collapsed').length);
    const columns = this.columns || Math.ceil(this.rows ? count / this.rows : Math.sqrt(count));
    const rows = this.rows || (this.columns ? Math.ceil((count + skipped) / columns) : columns);
    this.#shape = { rows, columns, skipped };

    const cell = new Size(width / columns, height / rows);
    let [widest, tallest] = [0, 0];
    for (const child of this[$visualChildren]) {
      child.measure(cell);
      widest = Math.max(widest, child.desiredSize.width);
      tallest = Math.max(tallest, child.desiredSize.height);
    }
    return new Size(widest * columns, tallest * rows);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const { rows, columns, skipped } = this.#shape;
    const [width, height] = [finalSize.width / columns, finalSize.height / rows];
    let [x, y] = [width * skipped, 0];
    for (const child of this[$visualChildren]) {
      child.arrange(new Rect(x, y, width, height));
      if (child.visibility === 'Collapsed') continue;
      x += width;
      // WPF ends a row by position and not by count, which shows when cells are narrower than a pixel.
      if (x >= finalSize.width - 1) [x, y] = [0, y + height];
    }
    return finalSize;
  }
}
