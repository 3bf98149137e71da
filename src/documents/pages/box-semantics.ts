import { $treeParent, AutomationProperties, type Semantics } from '../../framework/index.js';
import { AnchoredBlock, Figure } from '../flow/anchored-block.js';
import { List, ListItem } from '../flow/list.js';
import { Pagination } from '../flow/pagination.js';
import { Paragraph } from '../flow/paragraph.js';
import { Table, TableCell, TableRow, TableRowGroup } from '../flow/table.js';
import type { FlowBox } from '../layout/flow-box.js';

const ROLES = [
  [Paragraph, 'paragraph'],
  [TableRow, 'row'],
  [ListItem, 'listitem'],
  [TableRowGroup, 'rowgroup'],
  [List, 'list'],
  [Table, 'table'],
  [Figure, 'figure'],
  [AnchoredBlock, 'note'],
] as const;

const above1 = (count: number): number | undefined => (count > 1 ? count : undefined);

/** What a screen reader is told that a box is. */
export function semanticsOf({ source, ornament, children }: FlowBox): Semantics | undefined {
  if (ornament) return undefined;
  if (source instanceof TableCell) {
    const group = source[$treeParent]?.[$treeParent];
    return {
      role: group && Pagination.getIsTableHeader(group) ? 'columnheader' : 'cell',
      attributes: { 'aria-colspan': above1(source.columnSpan), 'aria-rowspan': above1(source.rowSpan) },
    };
  }
  const level =
    source instanceof Paragraph && /\d/.exec(source.getValue(AutomationProperties.headingLevelProperty))?.[0];
  if (level) return { role: 'heading', attributes: { 'aria-level': level } };
  if (source instanceof TableRow && children.length === 0) return undefined;
  const role = ROLES.find(([type]) => source instanceof type)?.[1];
  return role && { role, label: role === 'paragraph' ? undefined : AutomationProperties.getName(source) };
}
