import { fieldOf, fieldsFrom, isComposite, isFields, namesIn, sameData } from '../json-data.js';
import { asRow, type Path } from '../row.js';
import { type AlignedRow, alignLists } from './align-lists.js';

/**
 * Joins two sets of changes to `base`: objects member by member, and lists row by row. Where the two sides have made
 * different changes the result has mine, and the path is added to `conflicts`.
 */
export function merge(base: unknown, mine: unknown, theirs: unknown, conflicts: Path[], path: Path = []): unknown {
  if (isFields(mine) && isFields(theirs))
    return fieldsFrom(namesIn(mine, theirs), (name) =>
      merge(fieldOf(base, name), fieldOf(mine, name), fieldOf(theirs, name), conflicts, [...path, name]),
    );
  const list =
    Array.isArray(mine) &&
    Array.isArray(theirs) &&
    mergeLists(Array.isArray(base) ? base : [], mine, theirs, conflicts, path);
  return list || choose(base, mine, theirs, conflicts, path);
}

/** Takes the value of the side that has changed it. */
function choose(base: unknown, mine: unknown, theirs: unknown, conflicts: Path[], path: Path): unknown {
  if (sameData(base, theirs) || sameData(mine, theirs)) return mine;
  if (sameData(base, mine)) return theirs;
  conflicts.push(path);
  return mine;
}

/** Gives undefined for lists that have to be taken whole. */
function mergeLists(
  base: unknown[],
  mine: unknown[],
  theirs: unknown[],
  conflicts: Path[],
  path: Path,
): unknown[] | undefined {
  const { rows, ordersDiffer } = alignLists(base, mine, theirs);
  const inRows: Path[] = [];
  // Even if the result is not used, this marks the rows of the lists inside.
  const merged = rows.map((row) => asRow(mergeRow(row, inRows, [...path, row.row]), row.row));
  if (ordersDiffer || ![base, mine, theirs].every(isSetOfRows) || areTextsTangled(rows)) return undefined;
  for (const conflict of inRows) conflicts.push(conflict);
  return merged.filter((item) => item !== undefined);
}

function mergeRow({ base, mine, theirs, isGuess }: AlignedRow, conflicts: Path[], path: Path): unknown {
  const isDoubtful = isGuess && !sameData(base, mine) && isFields(mine) && isFields(theirs);
  if (!isDoubtful) return merge(base, mine, theirs, conflicts, path);
  // Theirs may be another row altogether, on which my change would be wrong.
  const names = namesIn(mine, theirs).filter((name) => !sameData(fieldOf(mine, name), fieldOf(theirs, name)));
  if (names.length > 0) conflicts.push(names.length === 1 ? [...path, names[0]!] : path);
  return mine;
}

/** Numbers, and texts that repeat, are known only by their places. */
function isSetOfRows(list: unknown[]): boolean {
  return list.every((item) => isComposite(item) || typeof item === 'string') && new Set(list).size === list.length;
}

/** Whether both sides may have replaced the same text by different ones, or different texts by the same. */
function areTextsTangled(rows: readonly AlignedRow[]): boolean {
  const versions = (row: AlignedRow): string =>
    (['base', 'mine', 'theirs'] as const).filter((version) => typeof row[version] === 'string').join(' ');
  const found = new Set(rows.map(versions));
  const hasAll = (...kinds: string[]): boolean => kinds.every((kind) => found.has(kind));
  return hasAll('base', 'mine', 'theirs') || hasAll('mine theirs', 'base mine', 'base theirs');
}
