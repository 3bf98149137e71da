import {
  $visualParent,
  type Key,
  type KeyEventArgs,
  Mouse,
  type MouseButtonEventArgs,
  type MouseEventArgs,
  type UIElement,
} from '../../../framework/index.js';
import { unsetValue } from '../../../properties/index.js';
import { $field, $indexOfContainer, $revealItem, $selectOnly } from '../../internals.js';
import { indexAfterKey, reachableFrom } from '../item-steps.js';
import { TypeAhead } from '../text-search.js';
import { ComboBoxItem } from './combo-box-item.js';
import type { ComboBox } from './combo-box.js';

/** What clicks and keys do to a ComboBox. Each handler returns whether it has used the input. */
export class ComboGestures {
  readonly #typeAhead: TypeAhead;
  #highlighted: UIElement | null = null;
  /** Whether the pointer has been over an item since the list opened, so that letting go there chooses it. */
  #hasPointed = false;

  constructor(private readonly box: ComboBox) {
    this.#typeAhead = new TypeAhead(box);
  }

  dropDownChanged(): void {
    const { box } = this;
    this.#hasPointed = false;
    if (box.isDropDownOpen) {
      Mouse.pressFilters.add(this.#pressedAnywhere);
      box.dispatcher.post(this.#showSelection, 'Loaded');
      return;
    }
    Mouse.pressFilters.delete(this.#pressedAnywhere);
    if (box.isKeyboardFocusWithin) (box[$field] ?? box).focus();
    this.#highlight(null);
  }

  /** An open list goes to the item that typing or code has selected. */
  selectionChanged(): void {
    const { box } = this;
    if (box.isDropDownOpen && box.selectedIndex >= 0) box.dispatcher.post(this.#showSelection, 'Loaded');
  }

  close(commits: boolean): void {
    const { box } = this;
    if (!box.isDropDownOpen) return;
    const chosen = commits && this.#highlighted ? box[$indexOfContainer](this.#highlighted) : -1;
    if (chosen >= 0) box[$selectOnly](chosen);
    this.#setOpen(false);
  }

  keyDown({ key, modifiers }: KeyEventArgs): boolean {
    const { box } = this;
    const isOpen = box.isDropDownOpen;
    const isAlt = modifiers.includes('Alt');
    if (isAlt ? key === 'Up' || key === 'Down' : key === 'F4') {
      if (isOpen) this.close(true);
      else this.#setOpen(true);
      return true;
    }

    if (isOpen && (key === 'Enter' || key === 'Escape')) {
      this.close(key === 'Enter');
      return true;
    }
    const moves = /^(Up|Down)$/.test(key) || (!box.isEditable && /^(Left|Right|Home|End)$/.test(key));
    if (isAlt || !(moves || (isOpen && key.startsWith('Page')))) return false;
    if (isOpen) this.#goTo(indexAfterKey(box, this.#highlighted ? box[$indexOfContainer](this.#highlighted) : -1, key));
    else this.#goTo(this.#closedStep(key));
    return true;
  }

  typed(text: string): boolean {
    const { box } = this;
    if (text === ' ' && !this.#typeAhead.isActive) return false;
    const current = this.#highlighted ? box[$indexOfContainer](this.#highlighted) : box.selectedIndex;
    this.#goTo(this.#typeAhead.find(text, current));
    return box.isTextSearchEnabled;
  }

  /** A click in the text closes the list. */
  previewPress({ originalSource }: MouseButtonEventArgs): void {
    if (!this.box.staysOpenOnEdit && this.box[$field]?.isAncestorOf(originalSource as UIElement)) this.close(false);
  }

  /** A press that no toggle button of the template has taken opens or closes the list. */
  press({ originalSource, changedButton }: MouseButtonEventArgs): boolean {
    const { box } = this;
    if (this.#isInList(originalSource as UIElement)) return (this.#hasPointed = true);
    box.focus();
    if (changedButton === 'Left') this.#setOpen(!box.isDropDownOpen);
    return true;
  }

  release({ originalSource }: MouseButtonEventArgs): boolean {
    const container =
      this.#isInList(originalSource as UIElement) && this.box.containerFromElement(originalSource as UIElement);
    if (!container || !this.#hasPointed) return false;
    this.#highlight(container);
    this.close(true);
    return true;
  }

  pointerMoved({ originalSource }: MouseEventArgs): void {
    const container = this.box.isDropDownOpen && this.box.containerFromElement(originalSource as UIElement);
    if (!container) return;
    this.#hasPointed = true;
    this.#highlight(container);
  }

  focusMoved(element: UIElement): void {
    const container = this.box.isDropDownOpen && this.box.containerFromElement(element);
    if (container) this.#highlight(container);
  }

  #closedStep(key: Key): number {
    const { box } = this;
    if (key === 'Home' || key === 'End') return indexAfterKey(box, -1, key);
    const step = key === 'Down' || key === (box.flowDirection === 'RightToLeft' ? 'Left' : 'Right') ? 1 : -1;
    return reachableFrom(box, box.selectedIndex + step, step);
  }

  #goTo(index: number): void {
    const { box } = this;
    if (index < 0) return;
    if (box.isDropDownOpen) this.#highlight(box[$revealItem](index));
    if (!box.isDropDownOpen || box.isEditable) box[$selectOnly](index);
  }

  #highlight(container: UIElement | null): void {
    if (container === this.#highlighted) return;
    this.#highlighted?.xamletStore.set(ComboBoxItem.isHighlightedProperty, unsetValue);
    this.#highlighted = container;
    container?.xamletStore.set(ComboBoxItem.isHighlightedProperty, true);
    if (!this.box.isEditable && this.box.isKeyboardFocusWithin && !container?.isKeyboardFocusWithin) container?.focus();
  }

  #isInList(element: UIElement): boolean {
    return element !== this.box && (!element[$visualParent] || this.#isInList(element[$visualParent]));
  }

  #setOpen(isOpen: boolean): void {
    this.box.setCurrentValue((this.box.constructor as typeof ComboBox).isDropDownOpenProperty, isOpen);
  }

  readonly #showSelection = (): void => {
    const { box } = this;
    if (box.isDropDownOpen) this.#highlight(box[$revealItem](box.selectedIndex));
  };

  /** A press elsewhere only closes the list. */
  readonly #pressedAnywhere = (target: UIElement | null): boolean => {
    if (target && this.box.isAncestorOf(target)) return false;
    this.close(false);
    return true;
  };
}
