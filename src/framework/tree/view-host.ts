import { Rect, Size } from '../../media/index.js';
import { Reaction } from '../../reactive/index.js';
import { Dispatcher } from '../dispatch/dispatcher.js';
import { guarded } from '../dispatch/problems.js';
import type { LogicalElement } from '../elements/logical-element.js';
import type { UIElement } from '../elements/ui-element.js';
import { $joinHost, $leaveHost, $resourcesChanged, $treeChildren, $treeParent, $viewHost } from '../internals.js';
import { layoutQueue } from '../layout/layout-queue.js';
import { resourceChanges } from '../resources/resource-dictionary.js';

/** Shows a tree of elements on some device: a page, or nothing at all in a test. */
export class ViewHost {
  #size = Size.zero;
  readonly #resourceWatcher = new Reaction(
    () => resourceChanges.track(),
    () => this.each((element) => element[$resourcesChanged]()),
  );

  /** The trees that are drawn, from the bottom to the top: the view, and then its open popups. */
  readonly roots: UIElement[];
  /** Whether the last input was a press of the pointer, after which the focus shows no ring. */
  isPointing = false;

  /** Whether a modal window keeps all input from it. */
  isBlocked = false;
  /** A host with a higher level lies over one with a lower. */
  level = 0;

  constructor(readonly root: UIElement) {
    this.roots = [root];
  }

  /** The room that popups have, in the view's coordinates. */
  get screen(): Rect {
    return Rect.fromSize(this.root.renderSize);
  }

  get size(): Size {
    return this.#size;
  }

  /** Connects the tree. It is laid out with the next frame. */
  open(size: Size): void {
    if (this.root[$viewHost] || this.root[$treeParent])
      throw new Error('This element is already shown, or has a parent.');
    this.root[$joinHost](this);
    this.#resourceWatcher.watch();
    this.resize(size);
  }

  close(): void {
    this.#resourceWatcher.stop();
    this.root[$leaveHost]();
  }

  /** A side that is infinite takes the size that the root asks for. */
  resize(size: Size): void {
    this.#size = size;
    Dispatcher.current.post(this.layOutRoot, 'Render');
    this.requestFrame();
  }

  /** Calls `action` on every element, parents first. */
  each(action: (element: LogicalElement) => void): void {
    const visit = (element: LogicalElement): void => {
      guarded(() => action(element));
      for (const child of element[$treeChildren]()) visit(child);
    };
    visit(this.root);
  }

  /** Something that is drawn has changed. */
  requestFrame(): void {}

  /** Draws what has been laid out, and does not wait for the next frame. */
  drawNow(): void {}

  /** Makes sure that the device sends its keys here. */
  claimFocus(): void {}

  /** The keyboard focus has moved to an element of this tree, or away from it. */
  focusChanged(_element: UIElement | null): void {}

  readonly layOutRoot = (): void => {
    const { root, size } = this;
    if (root[$viewHost] !== this) return;
    root.measure(size);
    const fit = (given: number, desired: number): number => (given === Infinity ? desired : given);
    root.arrange(new Rect(0, 0, fit(size.width, root.desiredSize.width), fit(size.height, root.desiredSize.height)));
    layoutQueue.finish();
  };
}
