const camelCases = new Map<string, string>();

/** The TypeScript spelling of a XAML name: `Quantity` is `quantity`, `ID` is `id` and `UIScale` is `uiScale`. */
export function camelCase(name: string): string {
  let result = camelCases.get(name);
  if (result === undefined) {
    result = name.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll})|^\p{Lu}+/u, (capitals) => capitals.toLowerCase());
    camelCases.set(name, result);
  }
  return result;
}

export function pascalCase(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** The key under which `owner` has the member with this XAML name, if XAML may reach it. */
export function memberKey(owner: object, name: string): string | undefined {
  const key = name in owner ? name : camelCase(name);
  return key in owner && isReachable(owner, key) ? key : undefined;
}

/** XAML reaches data, and neither the page nor the language itself: no DOM node, no global, no prototype. */
export function isReachable(owner: object, key: string): boolean {
  if (owner === globalThis || owner === Object || 'ownerDocument' in owner || isHiddenKey(key)) return false;
  if (!(key in Function.prototype)) return true;
  let level: object | null = owner;
  while (level && !Object.hasOwn(level, key)) level = Object.getPrototypeOf(level);
  return level !== Object.prototype && level !== Function.prototype;
}

function isHiddenKey(key: string): boolean {
  const isOfLanguage =
    key === 'constructor' || key === 'prototype' || (key.startsWith('__') && key in Object.prototype);
  return isOfLanguage || key.startsWith('_$');
}

/** The keys of an object and its prototypes, short of the built-in ones. */
export function memberKeys(owner: object): string[] {
  const keys: string[] = [];
  let level: object | null = owner;
  for (; level && level !== Object.prototype && level !== Function.prototype; level = Object.getPrototypeOf(level)) {
    keys.push(...Object.getOwnPropertyNames(level));
  }
  return keys.filter((key) => !isHiddenKey(key));
}

/** ` Did you mean 'Content'?` for the nearest candidate, or `otherwise` when none is near. */
export function suggest(name: string, candidates: Iterable<string>, otherwise = ''): string {
  let nearest: string | undefined;
  let limit = Math.max(1, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= limit) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < limit) [nearest, limit] = [candidate, distance];
  }
  return nearest === undefined ? otherwise : ` Did you mean '${nearest}'?`;
}

/** Counts insertions, deletions, replacements and swaps of neighbours. */
export function editDistance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= from.length; i++) {
    const above = rows[i - 1]!;
    const row = (rows[i] = [i]);
    for (let j = 1; j <= to.length; j++) {
      const swapped = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      const replace = above[j - 1]! + (from[i - 1] === to[j - 1] ? 0 : 1);
      row[j] = Math.min(above[j]! + 1, row[j - 1]! + 1, replace, swapped ? rows[i - 2]![j - 2]! + 1 : Infinity);
    }
  }
  return rows[from.length]![to.length]!;
}
