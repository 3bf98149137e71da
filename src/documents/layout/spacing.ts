import { fontOf, TextBlock } from '../../controls/index.js';
import { $treeParent, type LogicalElement } from '../../framework/index.js';
import { Thickness } from '../../media/index.js';
import { AnchoredBlock } from '../flow/anchored-block.js';
import type { Block, FramedElement } from '../flow/block.js';
import { List, ListItem } from '../flow/list.js';
import { Paragraph } from '../flow/paragraph.js';
import { Table, TableCell } from '../flow/table.js';
import { markerRoom } from './list-markers.js';

/** The unit of every length that is `Auto`. */
export function lineHeightOf(element: LogicalElement): number {
  return element.getValue(TextBlock.lineHeightProperty) || fontOf(element).height;
}

/** Fills in the sides that are `Auto`. */
export function resolved(sides: Thickness, auto: () => Thickness): Thickness {
  const { left, top, right, bottom } = sides;
  if (!Number.isNaN(left + top + right + bottom)) return sides;
  const usual = auto();
  if (Number.isNaN(left) && Number.isNaN(top) && Number.isNaN(right) && Number.isNaN(bottom)) return usual;
  const side = (own: number, other: number): number => (Number.isNaN(own) ? other : own);
  return new Thickness(
    side(left, usual.left),
    side(top, usual.top),
    side(right, usual.right),
    side(bottom, usual.bottom),
  );
}

export function marginOf(element: Block | ListItem | AnchoredBlock): Thickness {
  return resolved(element.margin, () => {
    if (element instanceof AnchoredBlock) return new Thickness(lineHeightOf(element) / 2);
    const parent = element[$treeParent];
    const isTight = parent instanceof TableCell || parent instanceof ListItem || parent instanceof AnchoredBlock;
    const isSpaced = element instanceof Paragraph ? !isTight : element instanceof List || element instanceof Table;
    return isSpaced ? new Thickness(0, lineHeightOf(element)) : Thickness.zero;
  });
}

export function paddingOf(element: FramedElement | AnchoredBlock): Thickness {
  return resolved(element.padding, () => {
    if (element instanceof AnchoredBlock) return new Thickness(lineHeightOf(element) / 2);
    return element instanceof List
      ? new Thickness(markerRoom(element, lineHeightOf(element)), 0, 0, 0)
      : Thickness.zero;
  });
}

export function borderOf(element: FramedElement | AnchoredBlock): Thickness {
  return resolved(element.borderThickness, () => Thickness.zero);
}

/** What is left of a border where its element is broken. */
export function openBorder(border: Thickness, isOpenAbove: boolean, isOpenBelow: boolean): Thickness {
  if (!isOpenAbove && !isOpenBelow) return border;
  return new Thickness(border.left, isOpenAbove ? 0 : border.top, border.right, isOpenBelow ? 0 : border.bottom);
}
