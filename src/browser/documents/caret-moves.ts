// Moves by line, found from where the editor has drawn its text.
import { Selection } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';

/** The start or the end of the line that a position is on. */
export function lineEdge(editor: EditorView, position: number, direction: 1 | -1): number {
  const place = editor.state.doc.resolve(position);
  if (!place.parent.isTextblock) return position;
  const { top, bottom } = editor.coordsAtPos(position);
  const isOnLine = (other: number): boolean => {
    const caret = editor.coordsAtPos(other);
    return caret.top < (top + bottom) / 2 && (top + bottom) / 2 < caret.bottom;
  };
  const limit = direction < 0 ? place.start() : place.end();
  while (position !== limit && isOnLine(position + direction)) position += direction;
  return position;
}

/** The position above or below another, or that one itself on the first or the last line. */
export function nextLine(editor: EditorView, position: number, direction: 1 | -1): number {
  const { doc } = editor.state;
  const beyond = lineEdge(editor, position, direction) + direction;
  const next = beyond >= 0 && beyond <= doc.content.size && Selection.findFrom(doc.resolve(beyond), direction, true);
  if (!next) return position;
  const { left } = editor.coordsAtPos(position);
  const distance = (other: number): number => Math.abs(editor.coordsAtPos(other).left - left);
  const limit = lineEdge(editor, next.head, direction);
  let best = next.head;
  while (best !== limit && distance(best + direction) <= distance(best)) best += direction;
  return best;
}
