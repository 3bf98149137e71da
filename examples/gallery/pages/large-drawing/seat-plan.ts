import {
  type Brush,
  Brushes,
  DrawingVisual,
  FrameworkElement,
  type Point,
  Rect,
  VisualCollection,
  VisualTreeHelper,
} from 'xamlet';

const SIDE = 50;
const PITCH = 20;

class Seat extends DrawingVisual {
  constructor(
    readonly row: number,
    readonly place: number,
  ) {
    super();
    this.paint(Brushes.steelBlue);
  }

  paint(brush: Brush): void {
    const context = this.renderOpen();
    context.drawRoundedRectangle(brush, null, new Rect(this.place * PITCH + 2, this.row * PITCH + 2, 16, 16), 4, 4);
    context.close();
  }
}

export class SeatPlan extends FrameworkElement {
  readonly #seats = new VisualCollection(this);
  #chosen: Seat | undefined;

  constructor() {
    super();
    this.#seats.addRange(
      Array.from({ length: SIDE ** 2 }, (_, index) => new Seat(Math.floor(index / SIDE), index % SIDE)),
    );
  }

  /** Marks the seat at a point, and returns its name. */
  chooseAt(point: Point): string | undefined {
    const hit = VisualTreeHelper.hitTest(this, point)?.visualHit;
    this.#chosen?.paint(Brushes.steelBlue);
    this.#chosen = hit instanceof Seat ? hit : undefined;
    this.#chosen?.paint(Brushes.orangeRed);
    return this.#chosen && `Row ${this.#chosen.row + 1}, seat ${this.#chosen.place + 1}`;
  }
}
