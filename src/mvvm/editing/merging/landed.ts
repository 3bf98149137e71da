import { fieldOf, fieldsFrom, isFields, namesIn, sameData } from '../json-data.js';
import { asRow } from '../row.js';
import { alignLists } from './align-lists.js';
import { byFirstText } from './match-rows.js';

/** `base` with those changes of `sent` that `theirs` has too, which is how a save that got no answer is recognised. */
export function withLanded(base: unknown, sent: unknown, theirs: unknown): unknown {
  if (sameData(sent, theirs)) return sent;
  if (isFields(base) && isFields(sent) && isFields(theirs))
    return fieldsFrom(namesIn(base, sent), (name) =>
      withLanded(fieldOf(base, name), fieldOf(sent, name), fieldOf(theirs, name)),
    );
  if (!Array.isArray(base) || !Array.isArray(sent) || !Array.isArray(theirs)) return base;

  const { rows } = alignLists(base, sent, theirs, byFirstText);
  const hasLanded = ({ mine, theirs: stored }: (typeof rows)[number]): boolean =>
    mine !== undefined && stored !== undefined;
  return rows
    .map((row) =>
      asRow(row.base === undefined && hasLanded(row) ? row.mine : withLanded(row.base, row.mine, row.theirs), row.row),
    )
    .filter((item) => item !== undefined);
}
