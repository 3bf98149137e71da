import {
  $replaceVisualChild,
  $visualChildren,
  type FrameworkElement,
  Mouse,
  UIElement,
} from '../../../framework/index.js';
import { Point, Rect } from '../../../media/index.js';
import { disposeAll, type Subscription } from '../../../reactive/index.js';
import { Canvas } from '../../panels/canvas.js';

/** The pointer has to go this far before a press on a header is a drag. */
const THRESHOLD = 4;

/** A row of headers that can be put in another order. */
export interface ReorderableHeaders {
  /** The headers among which the dragged one can be dropped, from left to right. */
  peers(): readonly FrameworkElement[];
  /** The picture that follows the pointer, and the mark of where it would land. Nothing refuses the drag. */
  begin(): readonly [ghost: FrameworkElement, mark: FrameworkElement] | undefined;
  moved?(distance: number): void;
  /** Gets the header whose place the dragged one takes, if any. */
  end(target: FrameworkElement | undefined, distance: number): void;
}

/** The element that a drag is drawn over. */
export interface DragSurface extends FrameworkElement {
  [$replaceVisualChild](previous: UIElement | null, child: UIElement | null): void;
}

/** Follows the pointer from a press on a column's header. It ends when the header loses the mouse. */
export class ColumnDrag {
  readonly #startX: number;
  readonly #handlers: Subscription[];
  #overlay: Canvas | undefined;
  #target: FrameworkElement | undefined;

  constructor(
    private readonly header: FrameworkElement,
    private readonly surface: DragSurface,
    private readonly headers: ReorderableHeaders,
  ) {
    this.#startX = Mouse.getPosition(surface).x;
    this.#handlers = [
      header.addHandler(UIElement.previewMouseMoveEvent, () => this.#move()),
      header.addHandler(UIElement.previewMouseUpEvent, (_, args) => (args.handled = this.#end(this.#target))),
      header.addHandler(UIElement.lostMouseCaptureEvent, () => this.#end(undefined)),
    ];
  }

  get #distance(): number {
    return Mouse.getPosition(this.surface).x - this.#startX;
  }

  #move(): void {
    const { header, surface, headers } = this;
    if (!this.#overlay && (Math.abs(this.#distance) < THRESHOLD || !this.#begin())) return;
    const [ghost, mark] = this.#overlay![$visualChildren];
    const leftOf = (each: FrameworkElement): number => each.translatePoint(Point.origin, surface).x;
    const { x } = Mouse.getPosition(surface);
    const peers = headers.peers();
    const own = peers.indexOf(header);
    const gap = peers.filter((peer) => leftOf(peer) + peer.actualWidth / 2 < x).length;
    const target = peers[gap > own ? gap - 1 : gap] ?? header;
    this.#target = target === header ? undefined : target;
    Canvas.setLeft(ghost!, leftOf(header) + this.#distance);
    Canvas.setLeft(mark!, leftOf(target) + (gap > own ? target.actualWidth : 0) - mark!.renderSize.width / 2);
    mark!.visibility = this.#target ? 'Visible' : 'Hidden';
    headers.moved?.(this.#distance);
  }

  #begin(): boolean {
    const { header, surface } = this;
    const parts = this.headers.begin();
    if (!parts) return this.#end(undefined);
    const overlay = (this.#overlay = new Canvas());
    parts[0].width = header.actualWidth;
    for (const part of parts) part.height = header.actualHeight;
    overlay.isHitTestVisible = false;
    overlay.children.addRange(parts);
    surface[$replaceVisualChild](null, overlay);
    overlay.measure(surface.renderSize);
    overlay.arrange(Rect.fromSize(surface.renderSize));
    return true;
  }

  /** Returns whether there was a drag, and so is no click. */
  #end(target: FrameworkElement | undefined): boolean {
    const overlay = this.#overlay;
    disposeAll(this.#handlers);
    if (!overlay) return false;
    this.#overlay = undefined;
    overlay.children.clear();
    this.surface[$replaceVisualChild](overlay, null);
    this.header.releaseMouseCapture();
    this.headers.end(target, this.#distance);
    return true;
  }
}
