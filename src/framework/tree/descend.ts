/** How many levels are gone down on one stack. */
const MAX_RECURSION = 200;

let depth = 0;
const postponed: (() => void)[] = [];

/**
 * Runs one level of a recursion that takes too much stack for the deepest trees. Far down, the level waits until the
 * outermost one has done the rest. Returns whether it has run.
 */
export function descend(level: () => void): boolean {
  if (depth >= MAX_RECURSION) {
    postponed.push(level);
    return false;
  }
  depth++;
  try {
    level();
    if (depth === 1) while (postponed.length > 0) postponed.shift()!();
    return true;
  } finally {
    depth--;
  }
}
