import {
  KeyboardNavigation,
  type KeyEventArgs,
  Mouse,
  type MouseButton,
  type MouseEventArgs,
  type TextCompositionEventArgs,
  type UIElement,
} from '../../../framework/index.js';
import type { CollectionChange } from '../../../reactive/index.js';
import {
  $canSelectMany,
  $editSelection,
  $indexOfContainer,
  $revealItem,
  $select,
  $selectOnly,
  $selection,
  $setSelected,
} from '../../internals.js';
import { indexAfterKey } from '../item-steps.js';
import { TypeAhead } from '../text-search.js';
import { heldKeys } from '../selection/held-keys.js';
import { indexMapper } from '../selection/selection.js';
import type { ListBox } from './list-box.js';

/** What clicks and keys do to the selection of a ListBox. Each handler returns whether it has used the input. */
export class ListGestures {
  readonly #typeAhead: TypeAhead;
  /** Where a range that Shift selects starts. */
  #anchor = -1;
  #isDragging = false;

  constructor(private readonly list: ListBox) {
    this.#typeAhead = new TypeAhead(list);
  }

  follow(change: CollectionChange<unknown>): void {
    if (this.#anchor >= 0) this.#anchor = indexMapper(change)(this.#anchor);
  }

  selectionChanged(): void {
    const { size, first } = this.list[$selection];
    if (size === 1 && !this.list.isKeyboardFocusWithin) this.#anchor = first;
  }

  pressed(container: UIElement, button: MouseButton): boolean {
    if ((button !== 'Left' && button !== 'Right') || !container.focus()) return button === 'Left';
    const { list } = this;
    const index = list[$indexOfContainer](container);
    const { control, shift } = heldKeys();
    this.#isDragging = button === 'Left';
    if (list.selectionMode !== 'Extended' || button === 'Left') this.#choose(index);
    else if (control || shift) return true;
    else if (list[$selection].has(index)) this.#anchor = index;
    else this.#selectOnly(index);
    return true;
  }

  /** With the button held, the selection follows the pointer. */
  pointerMoved({ originalSource, leftButton }: MouseEventArgs): void {
    const { list } = this;
    this.#isDragging &&= leftButton === 'Pressed';
    if (!this.#isDragging || Mouse.captured || list.selectionMode === 'Multiple') return;
    const container = list.containerFromElement(originalSource as UIElement);
    if (!container || container.isKeyboardFocusWithin || !container.focus()) return;
    const index = list[$indexOfContainer](container);
    if (list[$canSelectMany]) this.#selectRange(index, heldKeys().control);
    else this.#selectOnly(index);
  }

  keyDown({ key, modifiers, originalSource }: KeyEventArgs): boolean {
    const { list } = this;
    if (modifiers.includes('Alt')) return false;
    if (key === 'A' && modifiers === 'Control' && list.selectionMode === 'Extended') {
      list.selectAll();
      return true;
    }
    const container = list.containerFromElement(originalSource as UIElement);
    const current = container ? list[$indexOfContainer](container) : -1;
    const chooses = key === 'Space' || (key === 'Enter' && list.getValue(KeyboardNavigation.acceptsReturnProperty));
    if (chooses) {
      if (container !== originalSource || this.#typeAhead.isActive) return false;
      this.#choose(current);
      return true;
    }
    return this.#goTo(indexAfterKey(list, current, key)) || /Home|End|Page/.test(key);
  }

  typed({ text, originalSource }: TextCompositionEventArgs): boolean {
    const { list } = this;
    const container = list.containerFromElement(originalSource as UIElement);
    if (originalSource !== (container ?? list)) return false;
    const index = this.#typeAhead.find(text, container ? list[$indexOfContainer](container) : -1);
    if (index >= 0 && list[$revealItem](index)?.focus() && list.selectionMode !== 'Multiple') this.#selectOnly(index);
    return list.isTextSearchEnabled;
  }

  /** A click, or the space bar. */
  #choose(index: number): void {
    const { selectionMode: mode, [$selection]: selection } = this.list;
    const { control, shift } = heldKeys();
    if (mode === 'Extended' && shift) return this.#selectRange(index, control);
    if (mode !== 'Multiple' && !control) return this.#selectOnly(index);
    this.list[$setSelected](index, !selection.has(index));
    this.#anchor = index;
  }

  #goTo(index: number): boolean {
    if (index < 0 || !this.list[$revealItem](index)?.focus()) return false;
    const { selectionMode: mode } = this.list;
    const { control, shift } = heldKeys();
    if (mode === 'Extended' && shift) this.#selectRange(index, control);
    else if (mode !== 'Multiple' && !control) this.#selectOnly(index);
    return true;
  }

  #selectOnly(index: number): void {
    this.list[$selectOnly](index);
    this.#anchor = index;
  }

  #selectRange(end: number, keepsOthers: boolean): void {
    const { list } = this;
    if (this.#anchor < 0) this.#anchor = Math.max(0, list[$selection].last);
    const [low, high] = [Math.min(this.#anchor, end), Math.max(this.#anchor, end)];
    const range = Array.from({ length: high - low + 1 }, (_, offset) => low + offset);
    if (keepsOthers) list[$editSelection]({ removed: [], added: range });
    else list[$select](range);
  }
}
