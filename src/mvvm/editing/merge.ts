import { fieldOf, isFields, namesIn, type Path, sameData } from './json-data.js';

export interface Merge {
  /** Where both sides made different changes, this has mine. */
  readonly merged: unknown;
  readonly conflicts: readonly Path[];
}

/** Joins two sets of changes to `base`. Objects merge member by member, and an array is one value. */
export function merge(base: unknown, mine: unknown, theirs: unknown, path: Path = []): Merge {
  if (sameData(base, theirs) || sameData(mine, theirs)) return { merged: mine, conflicts: [] };
  if (sameData(base, mine)) return { merged: theirs, conflicts: [] };
  if (!isFields(mine) || !isFields(theirs)) return { merged: mine, conflicts: [path] };
  const parts = namesIn(mine, theirs).map((name) => ({
    name,
    ...merge(fieldOf(base, name), fieldOf(mine, name), fieldOf(theirs, name), [...path, name]),
  }));
  return {
    merged: Object.fromEntries(parts.flatMap(({ name, merged }) => (merged === undefined ? [] : [[name, merged]]))),
    conflicts: parts.flatMap(({ conflicts }) => conflicts),
  };
}
