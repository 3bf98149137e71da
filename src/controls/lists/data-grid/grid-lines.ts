import type { Appearance, UIElement } from '../../../framework/index.js';
import { type Brush, CornerRadius, Thickness } from '../../../media/index.js';
import { Watcher } from '../../../reactive/index.js';
import type { DataGridGridLinesVisibility } from './data-grid-enums.js';
import type { DataGrid } from './data-grid.js';

const ROOM: Readonly<Record<DataGridGridLinesVisibility, Thickness>> = {
  All: new Thickness(0, 0, 1, 1),
  Horizontal: new Thickness(0, 0, 0, 1),
  Vertical: new Thickness(0, 0, 1, 0),
  None: Thickness.zero,
};

/** The lines of a grid on one of its parts: a cell draws the one on its right, and a presenter the one beneath it. */
export class GridLines extends Watcher {
  constructor(
    private readonly part: UIElement,
    private readonly grid: () => DataGrid | undefined,
  ) {
    super();
  }

  /** What the lines take of the part. */
  get room(): Thickness {
    return ROOM[this.grid()?.gridLinesVisibility ?? 'None'];
  }

  get vertical(): Appearance | undefined {
    return this.room.right ? line(this.grid()!.verticalGridLinesBrush, ROOM.Vertical) : undefined;
  }

  get horizontal(): Appearance | undefined {
    return this.room.bottom ? line(this.grid()!.horizontalGridLinesBrush, ROOM.Horizontal) : undefined;
  }

  follow(isOn: boolean): void {
    if (isOn) this.run();
    else this.stop();
  }

  override read(): unknown {
    return [this.vertical, this.horizontal];
  }

  protected override react(): void {
    this.part.invalidateMeasure();
  }
}

function line(brush: Brush | null, thickness: Thickness): Appearance {
  return { kind: 'box', background: null, border: { brush, thickness, radius: CornerRadius.zero } };
}
