import { onProblem, Point, whileLoaded, Window } from 'xamlet';
import { watch } from 'xamlet/mvvm';
import { Playground } from './playground.js';
import View from './PlaygroundPage.xaml';

export class PlaygroundPage extends View {
  constructor() {
    super();
    whileLoaded(this, Playground, (playground) => [
      onProblem((problem) => {
        playground.hear(problem.message);
        problem.handled = true;
      }),
      watch(
        () => playground.window,
        (window) => window && this.#float(window),
      ),
      playground.start(),
    ]);
    this.addHandler(PlaygroundPage.unloadedEvent, () => (this.dataContext as Playground).clear());
  }

  /** Opens a window over the place for the result, and leaves the keyboard in the editor. */
  #float(window: Window): void {
    const owner = Window.getWindow(this)!;
    const { x: left, y: top } = this.result.translatePoint(new Point(0, 0), owner);
    const maxWidth = Math.min(window.maxWidth, this.result.actualWidth);
    const maxHeight = Math.min(window.maxHeight, Math.max(this.result.actualHeight, owner.actualHeight - top));
    Object.assign(window, { owner, left, top, maxWidth, maxHeight, showActivated: false });
    Object.assign(window, { windowStartupLocation: 'Manual', windowState: 'Normal' });
    window.show();
  }
}
