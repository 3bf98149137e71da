import { $viewHost, FocusManager, Keyboard, Mouse } from '../../framework/index.js';
import { $isAway, $markActive } from '../internals.js';
import { openOnPage } from './open-windows.js';
import { WindowLayer } from './window-layer.js';
import type { Window } from './window.js';

/** A window that is on the page. */
interface Shown {
  readonly window: Window;
  /** Undefined for a window that fills the page. */
  readonly layer: WindowLayer | undefined;
  /** For a dialog, the windows that were there before it. */
  readonly blocked: readonly Window[] | undefined;
}

/** Decides which window fills the page, which lies over which, which are blocked, and which is active. */
class WindowStack {
  /** In the order in which they were last active. */
  #shown: Shown[] = [];
  #active: Window | undefined;

  /** From the bottom to the top. */
  get windows(): Window[] {
    const rank = ({ window, layer }: Shown): number =>
      layer ? (this.#isBlocked(window) ? 1 : window.topmost ? 3 : 2) : 0;
    const ordered = new Set<Window>();
    const add = (window: Window): void => {
      ordered.delete(window);
      ordered.add(window);
      for (const each of this.#shown) if (each.layer && each.window.owner === window) add(each.window);
    };
    for (const { window } of this.#shown.toSorted((a, b) => rank(a) - rank(b))) add(window);
    return [...ordered];
  }

  get active(): Window | undefined {
    return this.#active;
  }

  layerOf(window: Window): WindowLayer | undefined {
    return this.#shown.find((each) => each.window === window)?.layer;
  }

  show(window: Window, isModal: boolean): void {
    const others = this.windows;
    const floats = isModal || this.#shown.some(({ layer }) => !layer);
    const layer = floats ? new WindowLayer(window, isModal, others.length) : undefined;
    this.#shown.push({ window, layer, blocked: isModal ? others : undefined });
    window[$isAway] = false;
    openOnPage(layer ?? window);
    layer?.fill();
    if (isModal || window.showActivated) this.activate(window);
    else this.#restack();
  }

  /** Takes note of a window that something else has put on the page, as `mount` does. */
  adopt(window: Window): void {
    if (this.#shown.some((each) => each.window === window)) return;
    this.#shown.unshift({ window, layer: undefined, blocked: undefined });
    if (!this.#active) this.#markActive(window);
  }

  /** The window has left the page. The newest that stands on its own takes the page, if that is free. */
  forget(window: Window): void {
    this.layerOf(window)?.release();
    this.#shown = this.#shown.filter((each) => each.window !== window);
    const heir = this.#shown.every(({ layer }) => layer)
      ? this.#shown.findLast((each) => !each.blocked && !each.window.owner)
      : undefined;
    if (heir) this.#unframe(heir);
    this.#restack();
    if (window !== this.#active) return;
    this.#markActive(undefined);
    this.#shown.findLast((each) => !this.#isBlocked(each.window) && this.activate(each.window));
  }

  /** Brings a window to the front and gives it the keyboard. Returns false if it is blocked or not shown. */
  activate(window: Window): boolean {
    const entry = this.#shown.find((each) => each.window === window);
    if (!entry || !window[$viewHost] || this.#isBlocked(window)) return false;
    this.#shown = [...this.#shown.filter((each) => each !== entry), entry];
    this.#restack();
    this.#markActive(window);
    if (window.isKeyboardFocusWithin || FocusManager.getFocusedElement(window)?.focus()) return true;
    if (entry.layer) window.focus();
    else Keyboard.clearFocus();
    window[$viewHost]?.claimFocus();
    return true;
  }

  /** Activates the window that has waited longest, so that each gets its turn. */
  activateNext(): boolean {
    return this.#shown.some(({ window }) => window !== this.#active && this.activate(window));
  }

  #isBlocked(window: Window): boolean {
    return this.#shown.some(({ blocked }) => blocked?.includes(window));
  }

  #unframe(entry: Shown): void {
    const { window, layer } = entry;
    this.#shown = this.#shown.filter((each) => each !== entry);
    window[$isAway] = true;
    window[$viewHost]?.close();
    layer?.release();
    this.#shown.push({ ...entry, layer: undefined });
    window[$isAway] = false;
    openOnPage(window);
    window[$viewHost]?.focusChanged(Keyboard.focusedElement);
  }

  #restack(): void {
    this.windows.forEach((window, level) => {
      const viewHost = window[$viewHost];
      if (!viewHost) return;
      Object.assign(viewHost, { level, isBlocked: this.#isBlocked(window) });
      viewHost.requestFrame();
      if (viewHost.isBlocked && Mouse.captured?.[$viewHost] === viewHost) Mouse.cancelled();
    });
  }

  #markActive(window: Window | undefined): void {
    const previous = this.#active;
    if (window === previous) return;
    this.#active = window;
    previous?.[$markActive](false);
    window?.[$markActive](true);
  }
}

export const windowStack: WindowStack = new WindowStack();
