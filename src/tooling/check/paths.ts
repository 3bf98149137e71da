import { findProperty } from '../../framework/index.js';
import { CheckScript, UNTYPED, type Word } from './check-script.js';
import type { Checking } from './checking.js';
import type { Place } from './places.js';
import type { ElementSource } from './sources.js';

/** What a path has reached. */
export interface Reached extends ElementSource {
  /** The variable that has its type. */
  readonly code: string;
  /** The last step, when that is a member. */
  readonly last?: { readonly holder: string; readonly word: Word; readonly isReadOnly?: boolean | undefined };
}

export const UNKNOWN: Reached = { code: UNTYPED };

/** What the members of an element of this file hold, where that is more than their declarations say. */
export type ElementMembers = (element: Place, name: string) => string | undefined;

const STEP = /(\/)|\[((?:\^.|[^\]])*)\]|\(([^)]*)\)|([^\s./[\]()]+)/g;
const IDENTIFIER = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;

function memberStep(checking: Checking, from: Reached, word: Word, ofElement: ElementMembers): Reached {
  const { script } = checking;
  const holder = from.code;
  const type = checking.classes.get(holder);
  const property = type?.described && findProperty(type.described, word.text);
  if (!IDENTIFIER.test(word.text)) return UNKNOWN;
  if (!property && !type?.declares?.(`${word.text}Property`))
    return holder === UNTYPED
      ? UNKNOWN
      : { code: script.let(`$.next(${script.member(holder, word)})`), last: { holder, word } };
  script.offer(holder, word);
  const known = from.place && ofElement(from.place, word.text);
  return {
    code: known ?? script.let(`$.next($.known(${CheckScript.naming(holder, word)}))`),
    last: { holder: UNTYPED, word, isReadOnly: property?.isReadOnly },
  };
}

/** `(Grid.Row)`, or `(local:Dog.Breed)`, which says what class the object is of. */
function qualifiedStep(checking: Checking, { text, start }: Word, { node }: Place): Reached {
  const dot = text.lastIndexOf('.');
  const word = { text: text.slice(dot + 1).trimEnd(), start: start + dot + 1 };
  const type = dot < 0 ? undefined : checking.typeInText(text.slice(0, dot), node.namespaces);
  if (type?.plan.kind !== 'import' || type.declares?.(word.text) || !IDENTIFIER.test(word.text)) return UNKNOWN;
  if (type.described && findProperty(type.described, word.text)) return UNKNOWN;
  const either = checking.script.let(`$.of<typeof ${checking.instanceOf(type)} | ${checking.classOf(type)}>()`);
  return { code: checking.script.let(`$.next(${checking.script.member(either, word)})`) };
}

/** Checks each step of a path, and gives what it ends at. */
export function followPath(
  checking: Checking,
  start: Reached,
  path: Word,
  place: Place,
  ofElement: ElementMembers,
): Reached {
  const { script } = checking;
  let reached = start;
  for (const { 0: text, 1: slash, 2: index, 3: qualified, index: offset } of path.text.matchAll(STEP)) {
    const word = { text, start: path.start + offset };
    const before = path.text.slice(0, offset).trim() || 'The source';
    const { code } = reached;
    if (qualified !== undefined) reached = qualifiedStep(checking, { text: qualified, start: word.start + 1 }, place);
    else if (!slash && index === undefined) reached = memberStep(checking, reached, word, ofElement);
    else if (code === UNTYPED) reached = UNKNOWN;
    else if (slash) {
      checking.require(`is<'list'>()(${code})`, word, `${before} is not a collection, so it has no current item.`);
      reached = { code: script.let(`$.item(${code})`) };
    } else {
      checking.require(
        `isIndexed(${code}, ${JSON.stringify(index!.trim())})`,
        word,
        `${before} is not a list or a map, so it has no item ${text}.`,
      );
      reached = { code: script.let(`$.at(${code})`) };
    }
  }
  if (/^\s*$|[./]$/.test(path.text)) script.offer(reached.code, { text: '', start: path.start + path.text.length });
  return reached;
}
