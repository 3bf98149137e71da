import { $rawItems, type ObservableCollection } from '../../../reactive/index.js';

/** Gives a collection other items. One that stays is never removed on the way, so a list keeps its container. */
export function rearrange(collection: ObservableCollection<unknown>, wanted: readonly unknown[]): void {
  const items = collection[$rawItems];
  const [present, kept] = [new Set(items), new Set(wanted)];
  // Texts and numbers that repeat cannot be told apart.
  if (present.size < items.length || kept.size < wanted.length) return collection.replaceAll(wanted);

  for (let end = items.length; end > 0; end--) {
    let start = end;
    while (start > 0 && !kept.has(items[start - 1])) start--;
    if (start < end) collection.splice(start, end - start);
    end = start;
  }
  for (let at = 0; at < wanted.length;) {
    let end = at;
    while (end < wanted.length && !present.has(wanted[end])) end++;
    if (end > at) collection.splice(at, 0, wanted.slice(at, end));
    else if (items[at] !== wanted[at]) collection.move(items.indexOf(wanted[at], at), at);
    at = Math.max(end, at + 1);
  }
}
