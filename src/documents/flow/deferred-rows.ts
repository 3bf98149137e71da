import { Bold, Italic, LineBreak, Run, Span, Underline } from '../../controls/index.js';
import { $treeChildren, type LogicalElement } from '../../framework/index.js';
import { EchoGuard } from '../../reactive/index.js';
import { Paragraph } from './paragraph.js';
import { TableCell, TableRow } from './table.js';

const PLAIN_TYPES = new Set<unknown>([TableRow, TableCell, Paragraph, Run, Span, Bold, Italic, Underline, LineBreak]);

/** Whether copies of an element could differ in nothing but the bound text of their runs. */
function differsOnlyInText(element: LogicalElement): boolean {
  if (!PLAIN_TYPES.has(element.constructor) || element.name || element.style) return false;
  if (element instanceof TableCell && element.rowSpan > 1) return false;
  const isPlain = element.xamletStore.entries.every(({ property, expression, value }) =>
    property === Run.textProperty
      ? !!expression || !String(value).includes('[')
      : !expression && property.name !== 'ItemTemplate',
  );
  return isPlain && element[$treeChildren]().every(differsOnlyInText);
}

/**
 * The repeated rows of a document that is not shown, which are not built until something asks for them. Building the
 * elements is most of what a long report costs, and a job can often do without: it binds one row to each item in turn.
 */
export class DeferredRows {
  /** Whether a job is laying out pages. Nothing else may share a row, since it would not hear of changes to the items. */
  static isJobRunning = false;

  /** Updating while the row takes another item, which is no change to the document. */
  readonly turning = new EchoGuard();

  constructor(
    readonly row: TableRow,
    readonly items: readonly unknown[],
    /** Builds a row for each item. */
    readonly build: () => void,
  ) {}

  get canShare(): boolean {
    return DeferredRows.isJobRunning && differsOnlyInText(this.row);
  }

  turnTo(index: number): void {
    this.turning.update(() => (this.row.dataContext = this.items[index]));
  }
}
