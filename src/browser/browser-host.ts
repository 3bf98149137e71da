import { $viewHost, Dispatcher, Keyboard, partsOnTheirWay, type UIElement, ViewHost } from '../framework/index.js';
import { Rect, Size } from '../media/index.js';
import { Renderer } from '../rendering/index.js';
import { letDocumentsBeSelected } from './input/document-selection.js';
import { focusedNodeNear, listenToFocus } from './input/focus-input.js';
import { listenToKeyboard } from './input/keyboard-input.js';
import { listenToPasting } from './input/paste-input.js';
import { listenToPointer } from './input/pointer-input.js';
import { domNodeOf, domWriter } from './writing/dom-writer.js';
import { adoptStyleSheet } from './writing/style-sheet.js';

/** Every host that is open. */
export const browserHosts = new Set<BrowserHost>();

type HostListener = (host: BrowserHost) => void;

/** Each makes a new host listen to some of the page's events. */
const hostListeners = new Set<HostListener>([
  listenToPointer,
  listenToKeyboard,
  (host) => listenToFocus(host, browserHosts),
  listenToPasting,
  letDocumentsBeSelected,
]);

/** Also reaches the hosts that are open already, since the listener may be in a part that is loaded later. */
export function listenInEveryHost(listen: HostListener): void {
  if (hostListeners.has(listen)) return;
  hostListeners.add(listen);
  browserHosts.forEach((host) => listen(host));
}

const hasFocus = (node: Node): boolean => node.contains(focusedNodeNear(node));

/** Shows a tree in an element of the page, and writes to the page once a frame. */
export class BrowserHost extends ViewHost {
  readonly container: HTMLElement = document.createElement('div');
  isRendering = false;
  /** Whether it lies over the whole page as a window, where a mounted view is a part of the page. */
  coversPage = false;

  readonly #renderer: Renderer;
  readonly #closing = new AbortController();
  #frame = 0;
  #wantsFocus = false;

  constructor(root: UIElement) {
    super(root);
    this.#renderer = new Renderer(domWriter, this.roots, this.container);
    this.container.className = 'xamlet';
    this.container.tabIndex = -1;
    for (const listen of hostListeners) listen(this);
    addEventListener('scroll', () => this.roots.length > 1 && this.requestFrame(), { signal: this.closed });
  }

  /** Aborts when the host closes. */
  get closed(): AbortSignal {
    return this.#closing.signal;
  }

  override get screen(): Rect {
    const { left, top } = this.container.getBoundingClientRect();
    return new Rect(-left, -top, document.documentElement.clientWidth, innerHeight);
  }

  /** Fills `parent`, and follows its size. If that has no height of its own, the view's content gives it one. */
  openIn(parent: HTMLElement, containerStyle: string): void {
    const { container } = this;
    container.style.cssText = containerStyle;
    parent.append(container);
    adoptStyleSheet(container);
    const fitsContent = container.offsetHeight === 0;
    const sizeOf = (width: number, height: number): Size => new Size(width, fitsContent ? Infinity : height);
    const observer = new ResizeObserver(([entry]) => {
      const size = sizeOf(entry!.contentRect.width, entry!.contentRect.height);
      if (size.equals(this.size)) return;
      this.resize(size);
      if (!fitsContent) this.renderNow();
    });
    observer.observe(container);
    this.closed.addEventListener('abort', () => observer.disconnect());
    browserHosts.add(this);
    this.open(sizeOf(container.offsetWidth, container.offsetHeight));
  }

  override close(): void {
    super.close();
    this.#closing.abort();
    cancelAnimationFrame(this.#frame);
    this.container.remove();
    browserHosts.delete(this);
  }

  override requestFrame(): void {
    this.#frame ||= requestAnimationFrame(() => this.renderNow());
  }

  override focusChanged(element: UIElement | null): void {
    if (!element && !hasFocus(this.container)) return;
    this.#wantsFocus = true;
    this.requestFrame();
  }

  override claimFocus(): void {
    if (!hasFocus(this.container)) this.#focusNode();
  }

  listen<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void {
    this.container.addEventListener(type, listener, { signal: this.closed, passive: false });
  }

  /** Does the next frame's work now. Input calls this, so that the next key finds the page as the last one left it. */
  renderNow(): void {
    if (!this.isRendering) Dispatcher.current.flush('Loaded');
    this.drawNow();
  }

  /** Draws the view, and keeps it out of sight until every part of Xamlet that it has asked for has come. */
  async showFirstFrame(): Promise<void> {
    this.renderNow();
    while (partsOnTheirWay.size > 0) {
      this.container.style.opacity = '0';
      await Promise.allSettled(partsOnTheirWay);
      this.renderNow();
    }
    this.container.style.opacity = '';
  }

  override drawNow(): void {
    if (this.isRendering || this.closed.aborted) return;
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    const { container } = this;
    const hadFocus = hasFocus(container);
    this.isRendering = true;
    try {
      container.inert = this.isBlocked;
      container.style.zIndex = `${this.level || ''}`;
      this.#renderer.render();
      if (this.size.height === Infinity) container.style.height = `${this.root.desiredSize.height}px`;
      // Another host may have taken the page's focus since this one lost the keyboard, and must keep it.
      const isDue = this.#wantsFocus && (hadFocus || Keyboard.focusedElement?.[$viewHost] === this);
      if (isDue || (hadFocus && !hasFocus(container))) this.#focusNode();
    } finally {
      this.isRendering = this.#wantsFocus = false;
    }
  }

  #focusNode(): void {
    const element = Keyboard.focusedElement;
    const node = element?.[$viewHost] === this ? domNodeOf(element) : undefined;
    if (node?.kind === 'embed' && hasFocus(node.output)) return;
    (node?.control ?? node?.output)?.focus({ preventScroll: true, focusVisible: !this.isPointing });
    if (!node || !hasFocus(this.container)) this.container.focus({ preventScroll: true });
  }
}
