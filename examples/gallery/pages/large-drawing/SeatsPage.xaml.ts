import { Matrix, type MouseEventArgs, type MouseWheelEventArgs, Point } from 'xamlet';
import View from './SeatsPage.xaml';

export class SeatsPage extends View {
  #start = Point.origin;
  #last = Point.origin;

  press(_: unknown, args: MouseEventArgs): void {
    this.#start = this.#last = args.getPosition(this.pane);
    this.pane.captureMouse();
  }

  drag(_: unknown, args: MouseEventArgs): void {
    if (!this.pane.isMouseCaptured) return;
    const at = args.getPosition(this.pane);
    this.camera.matrix = this.camera.matrix.translate(at.x - this.#last.x, at.y - this.#last.y);
    this.#last = at;
  }

  release(_: unknown, args: MouseEventArgs): void {
    this.pane.releaseMouseCapture();
    if (!this.#start.equals(this.#last)) return;
    this.status.text = this.plan.chooseAt(args.getPosition(this.plan)) ?? 'No seat is chosen.';
  }

  zoom(_: unknown, args: MouseWheelEventArgs): void {
    const { x, y } = args.getPosition(this.pane);
    const factor = args.delta > 0 ? 1.25 : 0.8;
    this.camera.matrix = this.camera.matrix.append(new Matrix(factor, 0, 0, factor).around(x, y));
    args.handled = true;
  }
}
