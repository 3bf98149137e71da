import type { Brush, Paint, Size, TextAlignment, TextStyle } from '../../media/index.js';
import type { UIElement } from '../elements/ui-element.js';

// What has changed about an element since the last frame.
export const SELF_CHANGED = 1;
export const MOVED = 2;
export const CHILDREN_CHANGED = 4;
export const DESCENDANT_CHANGED = 8;
/** Its opacity or its transform, which apply to what it has drawn already. */
export const RESTYLED = 16;

/** An area that the device scrolls by itself, for its wheel, touch and momentum. */
export interface Scroller {
  readonly offsetX: number;
  readonly offsetY: number;
  readonly canScrollX: boolean;
  readonly canScrollY: boolean;
  /** The device has scrolled. */
  scrolled(x: number, y: number): void;
}

/** A viewport. Its children are placed as if it were not scrolled. */
export interface ViewportPaint {
  readonly kind: 'viewport';
  readonly extent: Size;
  readonly scroller: Scroller;
}

/** A text field that the device edits by itself, for its input methods, selection and undo. */
export interface EditorPaint {
  readonly kind: 'editor';
  /** The control that has the focus and the accessible name. */
  readonly owner: UIElement;
  readonly text: string;
  readonly selectionStart: number;
  readonly selectionEnd: number;
  readonly style: TextStyle;
  readonly caret: Brush | null;
  readonly selectionLook: string | undefined;
  readonly alignment: TextAlignment;
  /** The space above the first line. */
  readonly top: number;
  readonly multiline: boolean;
  readonly showsBarX: boolean;
  readonly showsBarY: boolean;
  readonly acceptsReturn: boolean;
  readonly wraps: boolean;
  readonly readOnly: boolean;
  readonly maxLength: number;
  readonly spellCheck: boolean;
  readonly scroller: Scroller;
  /** The person has chosen Undo or Redo from a menu of the platform's. */
  retrace(step: 'undo' | 'redo'): void;
  /** The person has changed the selection, and the text too if it is given. */
  edited(text: string | undefined, selectionStart: number, selectionEnd: number): void;
}

/** Something of the device's own, such as a video, that fills the element. */
export interface EmbedPaint {
  readonly kind: 'embed';
  readonly node: object;
}

export type Appearance = Paint | ViewportPaint | EditorPaint | EmbedPaint;
