import { fieldOf, isFields, namesIn, type Path, sameData } from './json-data.js';

export interface Merge {
  /** Where both sides made different changes, this has mine. */
  readonly merged: unknown;
  readonly conflicts: readonly Path[];
}

/** `base` with those changes of `sent` that `theirs` has too, which is how a save that got no answer is recognised. */
export function withLanded(base: unknown, sent: unknown, theirs: unknown): unknown {
  if (sameData(sent, theirs)) return theirs;
  if (!isFields(base) || !isFields(sent) || !isFields(theirs)) return base;
  return Object.fromEntries(
    namesIn(base, sent).map((name) => [
      name,
      withLanded(fieldOf(base, name), fieldOf(sent, name), fieldOf(theirs, name)),
    ]),
  );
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
