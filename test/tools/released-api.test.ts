import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { findBreaks } from '../../tools/released-api/find-breaks.js';

const EXPORTED = `
class Brush { color: string; }
class SolidBrush extends Brush { opacity: number; }
abstract class Shape { constructor(name?: string); abstract area(): number; }
class Box extends Holder<string> {
  static readonly zero: Box;
  static current: Box | null;
  constructor(width: number, height?: number);
  fill: Brush | null;
  readonly side: Side;
  get title(): string;
  set title(title: string | null);
  move(x: number | string, tag?: unknown): boolean;
  clone(): this;
  find<T = Box>(name: string): T;
  listen(handler: (side: Side) => void, options?: Options): void;
  protected onRender?(context: Brush): void;
  protected measure(size: number): number | null;
}
interface Box { hide(): void; }
namespace Box { const hiddenEvent: string; }
interface Options { readonly once?: boolean; }
interface Rule { check(value: string): boolean; }
type Side = 'Left' | 'Right';
type Step = 'click' | 'press';
function run(step: Step): Side;
function parse(text: string): number;
function parse(text: string[]): number[];
const Helper: { parentOf(box: Box | null): Box; };
// Only its type is exported
class Conflict { get mine(): string; }
`;
const UNEXPORTED = 'abstract class Holder<T> { static readonly count: number; value: T; }';

/** Each class has something private, as the real ones have, so that a copy of it would not fit. */
const declarations = (exported) =>
  exported
    .replaceAll(/^(?=abstract|class|interface|namespace|type|function|const)/gm, 'export declare ')
    .replaceAll(/class .*?\{/g, '$& #private;');

const folder = mkdtempSync(join(tmpdir(), 'released-api-'));
afterAll(() => rmSync(folder, { recursive: true }));

function breaksAfter(...edits) {
  let today = `${declarations(EXPORTED)}\ndeclare ${UNEXPORTED}\nexport {};`;
  for (let index = 0; index < edits.length; index += 2) {
    expect(today).toContain(edits[index]);
    today = today.replaceAll(edits[index], edits[index + 1]);
  }
  writeFileSync(join(folder, 'today.d.mts'), today);
  const listings = [{ module: './today.mjs', text: EXPORTED }, { text: UNEXPORTED }];
  return findBreaks(listings, '', folder).map(({ subject }) => subject);
}

test.each([
  ['a missing export', ['run'], 'function run', 'function start'],
  [
    'a class that is now only a type',
    ['new SolidBrush'],
    'export declare class Solid',
    'export type { SolidBrush }; declare class Solid',
  ],
  ['a missing member', ['Box.fill'], 'fill:', 'paint:'],
  ['a missing optional hook', ['Box.onRender'], 'onRender', 'onDraw'],
  ['a missing option', ['Box.listen', 'Options', 'Options.once'], 'once?', 'single?'],
  ['a missing member of a merged interface', ['Box.hide'], 'hide()', 'conceal()'],
  ['a missing member of a namespace', ['Box.hiddenEvent'], 'hiddenEvent', 'goneEvent'],
  ['a missing member of an unexported base', ['Box.value', 'Box.count'], 'value: T;', '', 'count:', 'total:'],
  ['a missing member of a class that is only a type', ['Conflict.mine'], 'mine()', 'ours()'],
  ['a missing overload', ['parse'], 'text: string[]', 'text: boolean'],
  ['a missing base', ['SolidBrush'], 'extends Brush', ''],
  ['a missing value of an enum', ['Step', 'run'], "'click' | 'press'", "'click'"],
  ['a parameter that takes less', ['Box.move'], 'x: number | string', 'x: number'],
  ['a parameter that takes only a subclass', ['Box.onRender'], 'context: Brush', 'context: SolidBrush'],
  ["a parameter of a constant's method that takes less", ['Helper.parentOf'], 'box: Box | null', 'box: Box'],
  ['a parameter that is newly required', ['Box.move'], 'tag?:', 'tag:'],
  ['a parameter that is gone', ['Box.move'], ', tag?: unknown', ''],
  ["a constructor's parameter that is newly required", ['new Box'], 'height?:', 'height:'],
  ["the same in an abstract class's constructor", ['new Shape'], 'name?:', 'name:'],
  [
    'a new constructor that needs a value',
    ['new SolidBrush'],
    'opacity: number;',
    'opacity: number; constructor(a: 1);',
  ],
  ['a class that is newly abstract', ['new SolidBrush'], 'class SolidBrush', 'abstract class SolidBrush'],
  ['a type parameter that is gone', ['Box.find'], 'find<T = Box>(name: string): T', 'find(name: string): Box'],
  ['a result that gives more kinds', ['Box.move'], 'unknown): boolean', 'unknown): boolean | null'],
  ['a property that gives more kinds', ['Box.title'], 'title(): string', 'title(): string | null'],
  ['an alias that gives more kinds', ['Box.side', 'Box.listen', 'run'], "'Left' |", "'Left' | 'Top' |"],
  ['a property that takes less', ['Box.fill'], 'fill: Brush | null', 'fill: Brush'],
  ['a setter that takes less', ['Box.title'], 'title: string | null', 'title: string'],
  ['another type argument of a base', ['Box.value'], 'Holder<string>', 'Holder<number>'],
  ['public to protected', ['Box.move'], 'move(', 'protected move('],
  ['protected to private', ['Box.measure'], 'protected measure', 'private measure'],
  ['protected to public, which a protected override cannot follow', ['Box.measure'], 'protected measure', 'measure'],
  ['an override that must give less', ['Box.measure'], 'number): number | null', 'number): number'],
  ['a new abstract member', ['Shape'], 'abstract area()', 'abstract edge(): number; abstract area()'],
  ['a new required member of an interface', ['Rule'], 'check(', 'name: string; check('],
  ['an option that is newly required', ['Box.listen', 'Options'], 'once?:', 'once:'],
  [
    'writable to read-only',
    ['Box.fill', 'Box.current'],
    'fill:',
    'readonly fill:',
    'static current',
    'static readonly current',
  ],
  ['a setter that is gone', ['Box.title'], 'set title(title: string | null);', ''],
])('%s is a break', (_, subjects, ...edits) => {
  expect(breaksAfter(...edits)).toEqual(subjects);
});

test.each([
  ['the same declarations'],
  ['new exports and members', 'fill:', 'stroke: Brush; static one: Box; fill:', 'export {};', 'export class Pen {}'],
  [
    'members that move into their class',
    'hide(): void;',
    '',
    'const hiddenEvent: string;',
    '',
    'fill:',
    'hide(): void; static readonly hiddenEvent: string; fill:',
  ],
  ['a member that moves to a base', 'fill: Brush | null;', '', 'value: T;', 'value: T; fill: Brush | null;'],
  ['an optional hook that becomes a method', 'onRender?', 'onRender'],
  ['a field that becomes accessors', 'fill: Brush | null;', 'get fill(): Brush | null; set fill(fill: Brush | null);'],
  ['read-only to writable', 'readonly side', 'side'],
  ['a renamed parameter and unexported base', 'tag?', 'note?', 'Holder', 'Keeper'],
  ['a parameter that takes more', 'x: number | string', 'x: unknown', "'click' |", "'click' | 'drag' |"],
  ['a new optional parameter', 'size: number', 'size: number, scale?: number', 'width: number', 'width?: number'],
  ['a new option, and one that takes more', 'once?: boolean', 'once?: boolean | number; readonly early?: boolean'],
  ['a result that gives less, or is new', 'unknown): boolean', 'unknown): true', 'hide(): void', 'hide(): boolean'],
  ['an abstract member that gets a body', 'abstract area', 'area'],
  ['a class that is now a value too', 'get mine', 'constructor(a: 1); get mine'],
])('no break is found in %s', (_, ...edits) => {
  expect(breaksAfter(...edits)).toEqual([]);
});
