import { $box } from '../../controls/index.js';
import {
  $arrangement,
  $elementLayout,
  $ownAppearance,
  $visualParent,
  shownChildren,
  type UIElement,
} from '../../framework/index.js';
import { Matrix, Rect, type TextFragment } from '../../media/index.js';
import { type FlowBox, widthOf } from '../layout/flow-box.js';
import type { DocumentPage } from './document-paginator.js';

/** The text of one paragraph or one text block, and the way from its coordinates to the page's. */
export interface Passage {
  readonly fragments: readonly TextFragment[];
  readonly matrix: Matrix;
}

/** Lays an element out in a slot for as long as `read` takes, and then as it was, since a viewer may be showing it. */
export function whileArranged<T>(element: UIElement, space: Rect['size'], slot: Rect, read: () => T): T {
  const { available, slot: usualSlot } = element[$elementLayout];
  element.measure(space);
  element.arrange(slot);
  try {
    return read();
  } finally {
    if (element[$visualParent] && available && usualSlot) {
      element.measure(available);
      element.arrange(usualSlot);
    }
  }
}

/** Calls `visit` for an element and all that is shown inside it, with the way from each to its parent's page. */
export function eachVisual(
  element: UIElement,
  outer: Matrix,
  visit: (element: UIElement, matrix: Matrix) => void,
): void {
  if (element.visibility !== 'Visible') return;
  const matrix = element[$arrangement].toParent().append(outer);
  visit(element, matrix);
  for (const child of shownChildren(element)) eachVisual(child, matrix, visit);
}

function passagesIn(element: UIElement, space: Rect['size'], slot: Rect): Passage[] {
  const passages: Passage[] = [];
  whileArranged(element, space, slot, () =>
    eachVisual(element, Matrix.identity, (each, matrix) => {
      const appearance = each[$ownAppearance]?.();
      if (appearance?.kind === 'text') passages.push({ fragments: appearance.fragments, matrix });
    }),
  );
  return passages;
}

export function passagesOfBox(root: FlowBox): Passage[] {
  return [...root.walk()].flatMap(({ fragments, elements }) => [
    ...(fragments.length > 0 ? [{ fragments, matrix: Matrix.identity }] : []),
    ...elements.flatMap(({ element, space, x, y, width, height }) =>
      passagesIn(element, space, new Rect(x, y, width, height)),
    ),
  ]);
}

export function passagesOfPage(page: DocumentPage): Passage[] {
  return page[$box] ? passagesOfBox(page[$box]) : passagesIn(page.visual, page.size, Rect.fromSize(page.size));
}

/** Each place where the passages have a phrase, as a rectangle for each of its lines. */
export function findPhrase(passages: readonly Passage[], phrase: string, matchesCase: boolean): Rect[][] {
  if (!phrase) return [];
  const pattern = new RegExp(
    phrase.replaceAll(/[$()*+./?[\\\]^{|}]/g, '\\$&').replaceAll(/\s/g, '\\s'),
    matchesCase ? 'gu' : 'giu',
  );
  return passages.flatMap((passage) => {
    const text = passage.fragments.map((fragment) => fragment.text).join('');
    return Array.from(text.matchAll(pattern), ({ index, 0: found }) => rectsOf(passage, index, index + found.length));
  });
}

function rectsOf({ fragments, matrix }: Passage, start: number, end: number): Rect[] {
  let offset = 0;
  return fragments.flatMap((fragment) => {
    const { text, x, baseline, style } = fragment;
    const [from, to] = [Math.max(start - offset, 0), Math.min(end - offset, text.length)];
    offset += text.length;
    if (from >= to) return [];
    const left = x + widthOf(text.slice(0, from), fragment);
    const width = widthOf(text.slice(from, to), fragment);
    return matrix.transformBounds(new Rect(left, baseline - style.font.ascent, width, style.font.height));
  });
}
