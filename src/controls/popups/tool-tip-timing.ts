import {
  $addFallback,
  $routeParent,
  $viewHost,
  addDescriber,
  guarded,
  Keyboard,
  type LogicalElement,
  Mouse,
  RoutedEventArgs,
  UIElement,
} from '../../framework/index.js';
import { unsetValue } from '../../properties/index.js';
import { Reaction } from '../../reactive/index.js';
import { $popup } from '../internals.js';
import { Popup } from './popup.js';
import { describeToolTip, toolTipOf, ToolTipService } from './tool-tip-service.js';
import { ToolTip } from './tool-tip.js';

/** Time for the pointer to cross from an element to its tool tip. */
const CROSSING_MILLISECONDS = 150;

/** setTimeout takes no more than this. */
const LONGEST_DELAY = 2 ** 31 - 1;

interface Showing {
  readonly owner: LogicalElement;
  readonly tip: ToolTip;
  readonly isForKeyboard: boolean;
  readonly content: Reaction<unknown>;
}

/** Opens and closes the one tool tip that the pointer or the keyboard asks for. */
class ToolTipTiming {
  #showing: Showing | undefined;
  /** The element under the pointer whose tool tip is due, open, or over and done with. */
  #hovered: LogicalElement | undefined;
  #isOverTip = false;
  #opening: ReturnType<typeof setTimeout> | undefined;
  #closing: ReturnType<typeof setTimeout> | undefined;
  #opensAtOnceUntil = 0;
  #isListening = false;

  /** Takes on an element whose tool tip has changed. Input is not watched until there is one. */
  add(owner: LogicalElement): void {
    if (owner instanceof UIElement) addDescriber(owner, describeToolTip);
    if (this.#isListening) return;
    this.#isListening = true;
    Mouse.previewMouseMoveEvent[$addFallback](() => this.pointerMoved());
    Mouse.mouseLeaveEvent[$addFallback](() => Mouse.directlyOver ?? this.pointerMoved());
    Mouse.pressFilters.add((target) => {
      if (!this.isInTip(target)) this.close();
      return false;
    });
    Keyboard.gotKeyboardFocusEvent[$addFallback]((_, { newFocus }) => this.focusMoved(newFocus));
    Keyboard.lostKeyboardFocusEvent[$addFallback]((_, { newFocus }) => newFocus ?? this.focusMoved(null));
    Keyboard.previewKeyDownEvent[$addFallback]((_, args) => (args.handled = args.key === 'Escape' && this.close()));
    // A window may have given out the focus while this code was on its way.
    this.focusMoved(Keyboard.focusedElement);
  }

  pointerMoved(): void {
    const beneath = Mouse.elementBeneath(true);
    const showing = this.#showing;
    const wasOverTip = this.#isOverTip;
    this.#isOverTip = !!beneath && !!showing?.tip.isAncestorOf(beneath);
    if (this.#isOverTip) return clearTimeout(this.#closing);
    const owner = ownerAround(beneath ?? undefined);
    if (owner === this.#hovered && !wasOverTip) return;
    this.#hovered = owner;
    clearTimeout(this.#opening);
    if (showing && owner === showing.owner) return this.#stay();
    if (owner && Mouse.leftButton === 'Released') this.#openSoon(owner, false);
    if (!owner && showing && !showing.isForKeyboard) this.#closeAfter(CROSSING_MILLISECONDS);
  }

  focusMoved(element: UIElement | null): void {
    if (this.#showing?.isForKeyboard) this.close();
    if (!element || element[$viewHost]?.isPointing) return;
    clearTimeout(this.#opening);
    const tip = toolTipOf(element);
    const property = ToolTipService.showsToolTipOnKeyboardFocusProperty;
    const isWanted = element.getValue(property) ?? (tip instanceof ToolTip ? tip.getValue(property) : null) ?? true;
    if (tip !== null && isWanted) this.#openSoon(element, true);
  }

  /** Also forgets a tool tip that was due. Returns whether one was open. */
  close(): boolean {
    const showing = this.#showing;
    clearTimeout(this.#opening);
    clearTimeout(this.#closing);
    if (!showing) return false;
    const { owner, tip, content } = showing;
    this.#showing = undefined;
    this.#opensAtOnceUntil = Date.now() + owner.getValue(ToolTipService.betweenShowDelayProperty);
    content.stop();
    owner.raiseEvent(new RoutedEventArgs(ToolTipService.toolTipClosingEvent));
    tip.setCurrentValue(ToolTip.isOpenProperty, false);
    owner.xamletStore.set(ToolTipService.isOpenProperty, unsetValue);
    if (!madeForContent.has(tip)) return true;
    tip.content = null;
    owner.removeLogicalChild(tip[$popup]);
    return true;
  }

  #openSoon(owner: LogicalElement, isForKeyboard: boolean): void {
    this.close();
    const open = (): void => guarded(() => this.#open(owner, isForKeyboard));
    if (Date.now() < this.#opensAtOnceUntil) open();
    else this.#opening = setTimeout(open, owner.getValue(ToolTipService.initialShowDelayProperty));
  }

  #open(owner: LogicalElement, isForKeyboard: boolean): void {
    if (!owner[$viewHost] || (isForKeyboard && Keyboard.focusedElement !== owner)) return;
    const args = new RoutedEventArgs(ToolTipService.toolTipOpeningEvent);
    owner.raiseEvent(args);
    const value = toolTipOf(owner);
    if (args.handled || value === null) return;
    const tip = value instanceof ToolTip ? value : new ToolTip();
    if (tip !== value) madeForContent.add(tip);
    const content = new Reaction(
      () => toolTipOf(owner),
      (latest) => {
        if (tip !== value && latest !== null && !(latest instanceof ToolTip)) tip.content = latest;
        else if (latest !== tip) this.close();
      },
    );
    this.#showing = { owner, tip, isForKeyboard, content };
    content.run();
    const { placementProperty } = ToolTipService;
    const mode =
      owner.getValueSource(placementProperty) === 'Default'
        ? tip.getValue(ToolTip.placementProperty)
        : owner.getValue(placementProperty);
    // The pointer has nothing to do with a tool tip that the keyboard has asked for.
    const overrides = new Map(isForKeyboard && mode.startsWith('Mouse') ? [[Popup.placementProperty, 'Bottom']] : []);
    tip[$popup].prepare(owner, ToolTipService, overrides);
    tip.setCurrentValue(ToolTip.isOpenProperty, true);
    owner.xamletStore.set(ToolTipService.isOpenProperty, true);
    this.#stay();
  }

  #stay(): void {
    const { owner, isForKeyboard } = this.#showing ?? {};
    if (owner && !isForKeyboard) this.#closeAfter(owner.getValue(ToolTipService.showDurationProperty));
  }

  #closeAfter(milliseconds: number): void {
    clearTimeout(this.#closing);
    this.#closing = setTimeout(() => guarded(() => this.close()), Math.min(milliseconds, LONGEST_DELAY));
  }

  isInTip(element: UIElement | null): boolean {
    return !!element && !!this.#showing?.tip.isAncestorOf(element);
  }
}

const madeForContent = new WeakSet<ToolTip>();

function ownerAround(element: LogicalElement | undefined): LogicalElement | undefined {
  // The items of an open list or menu do not take the tool tip of the control that it drops from.
  if (!element || element instanceof Popup) return undefined;
  return toolTipOf(element) === null ? ownerAround(element[$routeParent]) : element;
}

export const toolTipTiming = new ToolTipTiming();
