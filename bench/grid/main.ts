// The steps of the grid benchmark. Each ends when the page shows its result, and throws if it never does.
import { painted } from '../painted.js';
import { COLUMN_WIDTH, FIELDS, type Grid, makeRows, ROW_HEIGHT, valueFor } from './data.js';

const query = new URLSearchParams(location.search);
const { create } = await (query.get('library') === 'xamlet' ? import('./xamlet-grid.js') : import('./ag-grid.js'));
const container = document.querySelector<HTMLElement>('#app')!;
const grid: Grid = create(container);
const rows = makeRows(Number(query.get('rows')));

const MAX_FRAMES = 300;
const LINES_IN_VIEW = Math.floor(innerHeight / ROW_HEIGHT) - 2;

async function until(holds: () => boolean): Promise<void> {
  for (let frame = 0; frame < MAX_FRAMES; frame++) {
    await painted();
    if (holds()) return;
  }
  throw new Error(`The page never came to ${holds.toString()}`);
}

/** Xamlet draws in a shadow root. */
function content(): Element | ShadowRoot {
  return container.shadowRoot ?? container.firstElementChild?.shadowRoot ?? container;
}

/** Both libraries number their rows and cells for screen readers. */
function textAt(index: number, column: number): string | undefined {
  return content().querySelector(`[aria-rowindex="${index + 2}"] [aria-colindex="${column + 1}"]`)?.textContent;
}

function showsRow(index: number): boolean {
  return textAt(index, 0) === String(rows[index]![FIELDS[0]!]);
}

let viewport: Element;
/** The least value of each field that is sorted by, found before the clock starts. */
const least = new Map<string, unknown>();

const steps = {
  async firstPaint(): Promise<void> {
    await grid.show(rows);
    await until(() => showsRow(0) && showsRow(LINES_IN_VIEW));
  },

  prepare(): void {
    const scrolls = (each: Element): boolean =>
      each.scrollHeight > 2 * each.clientHeight &&
      !!each.querySelector('[role=row]') &&
      /auto|scroll/.test(getComputedStyle(each).overflowY);
    viewport = [...content().querySelectorAll('*')].find(scrolls)!;
  },

  /** Scrolls natively by the same distance in each frame. A library that leaves cells for a later frame is waited for. */
  async scroll(frames: number, distance: number): Promise<void> {
    const cells = (): number => content().querySelectorAll('[role=gridcell]').length;
    const [shown, cellsInView] = [content().textContent, LINES_IN_VIEW * Math.floor(innerWidth / COLUMN_WIDTH)];
    for (let frame = 0; frame < frames; frame++) {
      viewport.scrollTop += distance;
      await until(() => cells() >= cellsInView);
    }
    await until(() => content().textContent !== shown);
  },

  async rewind(): Promise<void> {
    viewport.scrollTop = 0;
    await until(() => showsRow(0) && showsRow(LINES_IN_VIEW));
  },

  /** Changes ten cells in each of the first hundred rows, and so every cell in view. */
  async update(): Promise<void> {
    const updates = Array.from({ length: 1000 }, (_, step) => {
      const field = FIELDS[Math.floor(step / 100)]!;
      return { index: step % 100, field, value: valueFor(field) };
    });
    grid.update(updates);
    await until(() => textAt(LINES_IN_VIEW, 0) === String(updates[LINES_IN_VIEW]!.value));
  },

  /** The first row in order. AG Grid sorts text by code units, and Xamlet as a dictionary does. */
  findLeast(column: number): void {
    const field = FIELDS[column]!;
    const collator = new Intl.Collator('en');
    const byDictionary = query.get('library') === 'xamlet' && field.startsWith('text');
    const values = [...new Set(rows.map((row) => row[field]!))];
    least.set(
      field,
      values.reduce((one, other) =>
        (byDictionary ? collator.compare(String(one), String(other)) <= 0 : one <= other) ? one : other,
      ),
    );
  },

  async sort(column: number): Promise<void> {
    grid.sortBy(FIELDS[column]!);
    await until(() => textAt(0, column) === String(least.get(FIELDS[column]!)));
  },
};

Object.assign(globalThis, { steps });
