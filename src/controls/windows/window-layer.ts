import {
  $ownAppearance,
  $viewHost,
  type Appearance,
  clamp,
  FrameworkElement,
  KeyboardNavigation,
  OnDemand,
} from '../../framework/index.js';
import { Point, Rect, Size, solidBrush, Thickness } from '../../media/index.js';
import { Reaction } from '../../reactive/index.js';
import { $cancelDialog, $hasOwnChrome } from '../internals.js';
import { Border } from '../panels/decorators/border.js';
import type { WindowFrame } from './floating/window-frame.js';
import type { Window } from './window.js';

export const windowFrames = new OnDemand<typeof WindowFrame>(
  "a floating window's frame",
  async () => (await import('./floating/window-frame.js')).WindowFrame,
);

/** How far each window that has no place of its own opens from the one before. */
const CASCADE = 26;
const MINIMIZED_WIDTH = 180;
/** So much of a window always stays on the page, to take hold of it by. */
const HOLD = 60;
const WISHES = [
  'width',
  'height',
  'minWidth',
  'minHeight',
  'maxWidth',
  'maxHeight',
  'left',
  'top',
  'windowState',
  'sizeToContent',
] as const;
const BACKDROP = solidBrush(0x33000000);

/** How much of a frame a window has. `Bare` has no title bar, and `None` no edges either. */
export function trimOf(window: Window): WindowFrame['trim'] {
  if (window.windowState === 'Minimized') return 'Full';
  if (window.allowsTransparency || window[$hasOwnChrome]) return 'None';
  if (window.windowStyle !== 'None') return 'Full';
  return window.resizeMode.startsWith('CanResize') ? 'Bare' : 'None';
}

/** The room that the frame's template takes around a window. */
function frameThickness(window: Window): Thickness {
  const edge = window.windowState === 'Maximized' ? 1 : 8;
  return { Full: new Thickness(edge, 31, edge, edge), Bare: new Thickness(7), None: Thickness.zero }[trimOf(window)];
}

/**
 * The root of a floating window's tree. It has the page's size, and places the window's frame on it.
 *
 * While the code of the frame is downloading, a transparent border of the frame's thickness stands in for it. So the
 * window is laid out and takes keys from the start, and is first seen when it has its frame.
 */
export class WindowLayer extends FrameworkElement {
  frame: WindowFrame | undefined;
  readonly #standIn = new Border();
  readonly #wishes: Reaction<unknown[]>;
  /** The Left and Top that it opened with, which a WindowStartupLocation overrules until they change. */
  readonly #opening: Point;

  constructor(
    readonly window: Window,
    private readonly isModal: boolean,
    private readonly count: number,
  ) {
    super();
    this.#opening = new Point(window.left, window.top);
    this.#wishes = new Reaction<unknown[]>(
      () => WISHES.map((name) => window[name]),
      () => this.invalidateMeasure(),
    );
    this.#wishes.watch();
  }

  /** Puts the window into the layer, which must be on the page. */
  fill(): void {
    const standIn = this.#standIn;
    if (!windowFrames.current) {
      standIn.opacity = 0;
      this.addVisualChild(standIn);
      standIn.child = this.window;
      // A window with no frame is better than a dialog that nobody can see.
      windowFrames.load().catch(() => (standIn.opacity = 1));
    }
    windowFrames.use((Frame) => {
      if (!this[$viewHost]) return;
      this.addVisualChild((this.frame = new Frame(this.window, this.isModal)));
      this.frame.takeWindow();
      this.removeVisualChild(standIn);
      this.invalidateMeasure();
    });
  }

  /** Lets go of the window, which can then be shown elsewhere. */
  release(): void {
    this.#wishes.stop();
    if (this.frame) this.frame.release();
    else this.#standIn.child = null;
  }

  /** A button with IsCancel has been clicked in it. */
  [$cancelDialog](): void {
    if (this.isModal) this.window.dialogResult = false;
  }

  protected override measureOverride(page: Size): Size {
    const { window, frame = this.#standIn } = this;
    this.#standIn.padding = frameThickness(window);
    const { windowState: state, sizeToContent: fit } = window;
    const side = (fits: boolean, given: number, room: number, min: number, max: number): [number, number] => {
      const limit = (length: number): number => Math.min(room, Math.max(min, Math.min(length, max)));
      const wanted = limit(Number.isNaN(given) ? room * 0.75 : given);
      return state === 'Maximized' ? [room, room] : fits ? [limit(0), limit(Infinity)] : [wanted, wanted];
    };
    [frame.minWidth, frame.maxWidth] = side(
      fit.includes('Width'),
      window.width,
      page.width,
      window.minWidth,
      window.maxWidth,
    );
    [frame.minHeight, frame.maxHeight] = side(
      fit.includes('Height'),
      window.height,
      page.height,
      window.minHeight,
      window.maxHeight,
    );
    if (state === 'Minimized')
      Object.assign(frame, { minWidth: MINIMIZED_WIDTH, maxWidth: MINIMIZED_WIDTH, minHeight: 0, maxHeight: Infinity });
    // A side that fits the content offers it all the room, and any other just its own length.
    frame.measure(new Size(frame.maxWidth, frame.maxHeight));
    return page;
  }

  protected override arrangeOverride(page: Size): Size {
    const { window, frame = this.#standIn } = this;
    const { width, height } = frame.desiredSize;
    const { x: left, y: top } = this.#place(page, frame.desiredSize);
    const { x, y } = {
      Normal: new Point(clamp(left, HOLD - width, page.width - HOLD), clamp(top, 0, page.height - HOLD / 2)),
      Maximized: Point.origin,
      Minimized: new Point(((this.count - 1) * MINIMIZED_WIDTH) % Math.max(1, page.width - HOLD), page.height - height),
    }[window.windowState];
    frame.arrange(new Rect(Math.round(x), Math.round(y), width, height));
    return page;
  }

  override [$ownAppearance](): Appearance | undefined {
    return this.isModal ? { kind: 'box', background: BACKDROP } : undefined;
  }

  /** Until it is given a place or is moved, a dialog stays in the middle as its size and the page's change. */
  #place(page: Size, { width, height }: Size): Point {
    const { left, top, owner, windowStartupLocation: location } = this.window;
    const over =
      location === 'CenterOwner' && owner
        ? owner.transformToAncestor().transformBounds(Rect.fromSize(owner.renderSize))
        : Rect.fromSize(page);
    const offset = CASCADE * (1 + (this.count % 8));
    const free =
      location === 'Manual' && !this.isModal
        ? new Point(offset, offset)
        : new Point(over.x + (over.width - width) / 2, over.y + (over.height - height) / 2);
    const [x, y] = [clamp(free.x, 0, page.width - width), clamp(free.y, 0, page.height - height)];
    if (location !== 'Manual' && Object.is(left, this.#opening.x) && Object.is(top, this.#opening.y))
      return new Point(x, y);
    return new Point(Number.isNaN(left) ? x : left, Number.isNaN(top) ? y : top);
  }

  static {
    KeyboardNavigation.tabNavigationProperty.overrideMetadata(this, { default: 'Cycle' });
  }
}
