// Stops a tree that nests or multiplies without bound, and says why it did.
//
// Templates are applied depth first, as elements are measured, so a tree with no end soon reaches the limit of depth.
// But an error there is not enough: if each level has two branches, the other branches would go on to double at every
// level. So a refusal also holds back the templates that caused it, until the work in hand is done.
import { typeNameOf } from '../../properties/index.js';
import { untracked } from '../../reactive/index.js';
import { Dispatcher } from '../dispatch/dispatcher.js';
import type { LogicalElement } from '../elements/logical-element.js';
import { $routeParent, $styling, $treeChildren, $treeHeight, $treeParent, $visualParent } from '../internals.js';
import type { FrameworkTemplate } from '../styling/templates.js';

/** Layout and drawing recurse, and the stack of a browser or of Node holds a little more than this many levels. */
export const MAX_TREE_DEPTH = 1000;
/** How many elements the template of one element may make, with those of its parts and theirs. */
const MAX_PARTS = 100_000;
/** A template or an item that is among an element's ancestors this often is taken for the cause of its depth. */
const MANY_REPEATS = 4;

/** What is held back: a template inside itself, or every template under an element. */
const held = new Set<FrameworkTemplate | LogicalElement>();

function hold(cause: FrameworkTemplate | LogicalElement): void {
  if (held.size === 0) Dispatcher.current.post(() => held.clear(), 'Background');
  held.add(cause);
}

/** From an element up to its root, by way of the parts of templates. */
export function lineageOf(element: LogicalElement): LogicalElement[] {
  const lineage = new Set<LogicalElement>();
  for (let each: LogicalElement | undefined = element; each && !lineage.has(each);) {
    lineage.add(each);
    each = (each as { [$visualParent]?: LogicalElement })[$visualParent] ?? each[$routeParent] ?? each[$treeParent];
  }
  return [...lineage];
}

/** Whether an element is in a tree that has just been refused, so that its own trouble is no news. */
export function isRefused(element: LogicalElement): boolean {
  return (
    held.size > 0 && lineageOf(element).some((each) => held.has(each) || held.has(each[$styling]?.template ?? each))
  );
}

/** Holds back all the templates under an element, and gives the error to throw. */
export function refuseTemplatesUnder(element: LogicalElement, reason: string): Error {
  hold(element);
  return new Error(reason);
}

export function isHeldBack(element: LogicalElement, template: FrameworkTemplate): boolean {
  const holds = (each: LogicalElement): boolean =>
    held.has(each) || (each[$styling]?.template === template && held.has(template));
  return held.size > 0 && lineageOf(element).some(holds);
}

const sizes = new WeakMap<FrameworkTemplate, number>();

/** Adds the parts that a template has made to those of the element whose template began it all. Throws if they are too many. */
export function countParts(element: LogicalElement, template: FrameworkTemplate, root: LogicalElement): void {
  let origin = element.templatedParent;
  while (origin?.templatedParent) origin = origin.templatedParent;
  const styling = origin?.[$styling];
  if (!origin || !styling) return;
  if (!sizes.has(template)) sizes.set(template, partsUnder(root) + 1);
  if ((styling.partCount += sizes.get(template)!) <= MAX_PARTS) return;
  // The count has not heard of the templates that have been discarded since.
  if ((styling.partCount = partsUnder(origin)) < MAX_PARTS - sizes.get(template)!) return;
  throw refuseTemplatesUnder(
    origin,
    `Templates multiply: that of ${describe(origin)} makes more than ${MAX_PARTS.toLocaleString('en-US')} elements, ` +
      'with the templates of its parts. Look for templates that each use the next several times.',
  );
}

function partsUnder(element: LogicalElement): number {
  const found = [element];
  for (const part of found) for (const child of part[$treeChildren]()) if (child.templatedParent) found.push(child);
  return found.length - 1;
}

/** Throws if putting a branch under a parent would make their tree too deep, or a ring. */
export function checkAttachment(branch: LogicalElement, parent: LogicalElement): void {
  let height = branch[$treeHeight];
  for (let each: LogicalElement | undefined = parent; each; each = each[$treeParent]) {
    if (each === branch) throw new Error(`A ${typeNameOf(branch)} cannot contain itself.`);
    each[$treeHeight] = Math.max(each[$treeHeight], ++height);
  }
  // A height is not lowered when a child leaves, so it may be too great.
  if (height > MAX_TREE_DEPTH && height - branch[$treeHeight] + heightOf(branch) > MAX_TREE_DEPTH)
    throw tooDeep(parent);
}

function heightOf(branch: LogicalElement): number {
  let height = 0;
  for (let level = [branch]; level.length > 0; height++) level = level.flatMap((each) => each[$treeChildren]());
  return (branch[$treeHeight] = height);
}

/** Refuses to nest any further under an element, and gives the error to throw. */
export function tooDeep(element: LogicalElement, limit = `more than ${MAX_TREE_DEPTH} deep`): Error {
  const lineage = lineageOf(element);
  const template = repeatedIn(lineage.map(({ [$styling]: styling }) => styling?.template));
  if (template) hold(template);
  const chain = lineage.slice(0, 3).map(typeNameOf).reverse().join(' → ');
  const fact = `nest ${limit}, counting the parts of their templates, … → ${chain}`;
  const item = repeatedIn(untracked(() => lineage.map(ownData)));
  if (item) {
    return refuseTemplatesUnder(element, dataContainsItself(item, `elements ${fact}`));
  }
  const makers: (FrameworkTemplate | undefined)[] = [];
  for (let maker = element.templatedParent; maker; maker = maker.templatedParent)
    makers.push(maker[$styling]?.template);
  const isRecursive = !!repeatedIn(makers.filter((each) => each === template));
  return refuseTemplatesUnder(
    element,
    isRecursive
      ? `A template contains itself: elements ${fact}. Give the inner one another template.`
      : `Elements ${fact}. Nest fewer, or show less of the data at once.`,
  );
}

export function dataContainsItself(item: unknown, outcome: string): string {
  return (
    `The data contains itself: the same ${typeNameOf(item)} is shown inside itself again and again, until ${outcome}. ` +
    'Let such a tree start collapsed, and do not bind IsExpanded to an item that is at several places.'
  );
}

/** The object that an element has been given to show, as the container of an item has. */
export function ownData(element: LogicalElement): object | undefined {
  const data = element.readLocalValue((element.constructor as typeof LogicalElement).dataContextProperty);
  return typeof data === 'object' && data !== null && data === element.dataContext ? data : undefined;
}

/** Of the values that come many times in a lineage, the one that stays furthest from the root, and so is least used elsewhere. */
function repeatedIn<T>(values: readonly (T | undefined)[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values.toReversed()) if (value) counts.set(value, (counts.get(value) ?? 0) + 1);
  const most = Math.max(...counts.values());
  return [...counts].findLast(([, count]) => count >= Math.max(MANY_REPEATS, most / 4))?.[0];
}

function describe(element: LogicalElement): string {
  return `the ${typeNameOf(element)}${element.name ? ` '${element.name}'` : ''}`;
}
