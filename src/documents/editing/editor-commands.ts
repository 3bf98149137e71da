import {
  chainCommands,
  createParagraphNear,
  deleteSelection,
  joinBackward,
  joinForward,
  liftEmptyBlock,
  selectNodeBackward,
  selectNodeForward,
  splitBlockAs,
} from 'prosemirror-commands';
import { redo, undo } from 'prosemirror-history';
import type { Mark, Node } from 'prosemirror-model';
import { liftListItem, sinkListItem, splitListItemKeepMarks, wrapInList } from 'prosemirror-schema-list';
import { type Command, type EditorState, Selection, TextSelection } from 'prosemirror-state';
import { Inline, TextElement } from '../../controls/index.js';
import type { LogicalElement } from '../../framework/index.js';
import { type FontWeight, Thickness, weightNumber } from '../../media/index.js';
import type { DependencyProperty } from '../../properties/index.js';
import type { Paragraph } from '../flow/paragraph.js';
import type { EditingCommandName } from './editing-commands.js';
import { lineMark, marksFor, valueOf } from './editor-marks.js';
import { hold, schema, sourceOf } from './editor-schema.js';

export type EditorCommandName = EditingCommandName | 'undo' | 'redo' | 'joinBackward' | 'joinForward';

/** WPF's steps, in pixels. */
const FONT_STEP = 0.75;
const INDENT_STEP = 20;

const { item, list, lineBreak, paragraph } = schema.nodes;

/** A stretch of selected text in one style, or the caret. */
interface Styled {
  readonly from: number;
  readonly to: number;
  readonly marks: readonly Mark[];
  readonly parent: Node;
}

function selected({ selection, doc, storedMarks }: EditorState): Styled[] {
  const { from, to, $from, empty } = selection;
  if (empty) return [{ from, to, marks: storedMarks ?? $from.marks(), parent: $from.parent }];
  const parts: Styled[] = [];
  doc.nodesBetween(from, to, ({ isText, marks, nodeSize }, at, parent) => {
    if (isText) parts.push({ from: Math.max(from, at), to: Math.min(to, at + nodeSize), marks, parent: parent! });
  });
  return parts;
}

/** Gives each selected stretch the marks of one kind that `choose` says. */
function restyle(name: string, choose: (part: Styled, all: readonly Styled[]) => readonly Mark[]): Command {
  return (state, dispatch) => {
    const type = schema.marks[name]!;
    const { tr } = state;
    const parts = selected(state);
    for (const part of parts) {
      const [mark] = choose(part, parts);
      if (state.selection.empty) tr.setStoredMarks(mark ? mark.addToSet(part.marks) : type.removeFromSet(part.marks));
      else if (mark) tr.addMark(part.from, part.to, mark);
      else tr.removeMark(part.from, part.to, type);
    }
    dispatch?.(tr);
    return true;
  };
}

function eachParagraph(change: (node: Node) => object): Command {
  return ({ doc, selection, tr }, dispatch) => {
    doc.nodesBetween(selection.from, selection.to, (node, at) => {
      if (node.type === paragraph) tr.setNodeMarkup(at, undefined, { ...node.attrs, ...change(node) });
    });
    dispatch?.(tr);
    return true;
  };
}

function indent(step: number): Command {
  return eachParagraph((node) => {
    const { left, top, right, bottom }: Thickness =
      node.attrs.margin?.() ?? (sourceOf(node) as Paragraph | undefined)?.margin ?? new Thickness(NaN);
    return { margin: hold(new Thickness(Math.max(0, (left || 0) + step), top, right, bottom)) };
  });
}

function toggleList(marker: string): Command {
  return (state, dispatch) => {
    const range = state.selection.$from.blockRange(state.selection.$to, (node) => node.type === list);
    if (!range) return wrapInList(list, { marker })(state, dispatch);
    const isNumbered = (style: string): boolean => /Decimal|Roman|Latin/.test(style);
    if (isNumbered(range.parent.attrs.marker) === isNumbered(marker)) return liftListItem(item)(state, dispatch);
    dispatch?.(state.tr.setNodeAttribute(range.$from.before(range.depth), 'marker', marker));
    return true;
  };
}

/** The new paragraph is like the one that it is cut from, and typing goes on in the same style. */
const splitParagraph: Command = (state, dispatch) =>
  splitBlockAs(({ type, attrs }) => ({ type, attrs }))(state, (tr) =>
    dispatch?.(tr.ensureMarks(state.storedMarks ?? state.selection.$from.marks())),
  );

const insert =
  (node: () => Node): Command =>
  ({ tr }, dispatch) => {
    dispatch?.(tr.replaceSelectionWith(node()).scrollIntoView());
    return true;
  };

type Unit = 'grapheme' | 'word' | 'document';

/** Where the caret comes to by one step. */
function stepFrom({ selection: { $head }, doc }: EditorState, unit: Unit, direction: 1 | -1): number {
  if (unit === 'document') return (direction < 0 ? Selection.atStart(doc) : Selection.atEnd(doc)).head;
  const { parent, parentOffset: offset } = $head;
  if (!parent.isTextblock) return $head.pos;
  if (offset === (direction < 0 ? 0 : parent.content.size))
    return (
      Selection.findFrom(doc.resolve(direction < 0 ? $head.before() : $head.after()), direction, true)?.head ??
      $head.pos
    );
  const text = parent.textBetween(0, parent.content.size, undefined, '\uFFFC');
  const starts = [...new Intl.Segmenter(undefined, { granularity: unit }).segment(text)]
    .filter(({ segment }) => unit === 'grapheme' || segment.trim())
    .map(({ index }) => index);
  const next =
    direction < 0 ? (starts.findLast((at) => at < offset) ?? 0) : (starts.find((at) => at > offset) ?? text.length);
  return $head.start() + next;
}

function move(unit: Unit, direction: 1 | -1, extends_ = false): Command {
  return (state, dispatch) => {
    const { anchor, from, to, empty } = state.selection;
    const collapses = !extends_ && !empty && unit === 'grapheme';
    const head = collapses ? (direction < 0 ? from : to) : stepFrom(state, unit, direction);
    const { doc, tr } = state;
    dispatch?.(
      tr.setSelection(TextSelection.between(doc.resolve(extends_ ? anchor : head), doc.resolve(head))).scrollIntoView(),
    );
    return true;
  };
}

const JOINS = {
  [-1]: chainCommands(deleteSelection, joinBackward, selectNodeBackward),
  1: chainCommands(deleteSelection, joinForward, selectNodeForward),
};

function erase(unit: Unit, direction: 1 | -1): Command {
  return chainCommands(JOINS[direction], (state, dispatch) => {
    const { $head } = state.selection;
    const other = Math.max($head.start(), Math.min(stepFrom(state, unit, direction), $head.end()));
    dispatch?.(state.tr.delete(Math.min($head.pos, other), Math.max($head.pos, other)).scrollIntoView());
    return true;
  });
}

/** The commands of an editor. `outer` has the text properties of paragraphs that have no element yet. */
export function editorCommands(outer: () => LogicalElement): Readonly<Record<EditorCommandName, Command>> {
  const usual = <T>({ parent }: Styled, property: DependencyProperty<T>): T =>
    property.inherits ? (sourceOf(parent) ?? outer()).getValue(property) : property.getMetadata(Inline).default!;
  const shown = <T>(part: Styled, property: DependencyProperty<T>): T => {
    const mark = schema.marks[property.name]!.isInSet(part.marks);
    return mark ? (valueOf(mark) as T) : usual(part, property);
  };
  const set = <T>(property: DependencyProperty<T>, choose: (part: Styled, all: readonly Styled[]) => T): Command =>
    restyle(property.name, (part, all) => {
      const value = choose(part, all);
      return value === usual(part, property) ? [] : marksFor(property, value);
    });
  const toggle = <T>(
    property: DependencyProperty<T>,
    on: T,
    off: T,
    isOn = (value: T): boolean => value === on,
  ): Command => set(property, (_, all) => (all.every((part) => isOn(shown(part, property))) ? off : on));
  const resize = (step: number): Command =>
    set(TextElement.fontSizeProperty, (part) => Math.max(FONT_STEP, shown(part, TextElement.fontSizeProperty) + step));
  const align = (side: string): Command => eachParagraph(() => ({ align: side }));
  const outdent = chainCommands(liftListItem(item), indent(-INDENT_STEP));

  return {
    undo,
    redo,
    toggleBold: toggle<FontWeight>(
      TextElement.fontWeightProperty,
      'Bold',
      'Normal',
      (weight) => weightNumber(weight) > 500,
    ),
    toggleItalic: toggle(TextElement.fontStyleProperty, 'Italic', 'Normal'),
    toggleUnderline: restyle('Underline', (_, all) =>
      all.every(({ marks }) => schema.marks.Underline.isInSet(marks)) ? [] : [lineMark('Underline')],
    ),
    toggleSubscript: toggle(Inline.baselineAlignmentProperty, 'Subscript', 'Baseline'),
    toggleSuperscript: toggle(Inline.baselineAlignmentProperty, 'Superscript', 'Baseline'),
    increaseFontSize: resize(FONT_STEP),
    decreaseFontSize: resize(-FONT_STEP),
    alignLeft: align('Left'),
    alignCenter: align('Center'),
    alignRight: align('Right'),
    alignJustify: align('Justify'),
    toggleBullets: toggleList('Disc'),
    toggleNumbering: toggleList('Decimal'),
    increaseIndentation: chainCommands(sinkListItem(item), indent(INDENT_STEP)),
    decreaseIndentation: outdent,
    enterParagraphBreak: chainCommands(
      splitListItemKeepMarks(item),
      createParagraphNear,
      liftEmptyBlock,
      splitParagraph,
    ),
    enterLineBreak: insert(() => lineBreak.create()),
    tabForward: chainCommands(
      (state, dispatch) => state.selection.$from.parentOffset === 0 && sinkListItem(item)(state, dispatch),
      insert(() => schema.text('\t')),
    ),
    tabBackward: outdent,
    joinBackward: JOINS[-1],
    joinForward: JOINS[1],
    backspace: erase('grapheme', -1),
    delete: erase('grapheme', 1),
    deletePreviousWord: erase('word', -1),
    deleteNextWord: erase('word', 1),
    moveLeftByCharacter: move('grapheme', -1),
    moveRightByCharacter: move('grapheme', 1),
    moveLeftByWord: move('word', -1),
    moveRightByWord: move('word', 1),
    moveToDocumentStart: move('document', -1),
    moveToDocumentEnd: move('document', 1),
    selectLeftByCharacter: move('grapheme', -1, true),
    selectRightByCharacter: move('grapheme', 1, true),
    selectLeftByWord: move('word', -1, true),
    selectRightByWord: move('word', 1, true),
    selectToDocumentStart: move('document', -1, true),
    selectToDocumentEnd: move('document', 1, true),
  };
}
