import { type Key, Keyboard, type KeyEventArgs } from '../../framework/index.js';
import { batch } from '../../reactive/index.js';
import { $canSelect, $cursorDate, $isInRange } from '../internals.js';
import type { Calendar, CalendarMode } from './calendar.js';
import { addMonths, dateOf, dayOf, localDate } from './days.js';

const MONTHS_IN: Readonly<Record<CalendarMode, number>> = { Month: 1, Year: 12, Decade: 120 };

/** What clicks and keys do to a calendar. */
export class CalendarGestures {
  /** Where a range of days starts. */
  #anchor: Date | undefined;
  /** The days that were selected before the present range began. */
  #earlier: readonly Date[] = [];

  constructor(private readonly calendar: Calendar) {}

  /** The first day of the page that lies `step` pages on, or undefined if that has nothing to show. */
  pageAt(step: number): Date | undefined {
    const { calendar } = this;
    const start = addMonths(
      pageStart(calendar.displayDate, calendar.displayMode),
      step * MONTHS_IN[calendar.displayMode],
    );
    const end = dateOf(dayOf(addMonths(start, MONTHS_IN[calendar.displayMode])) - 1);
    return calendar[$isInRange](start, end) ? start : undefined;
  }

  turnPage(step: number): void {
    const { calendar } = this;
    if (this.pageAt(step)) this.#show(addMonths(calendar.displayDate, step * MONTHS_IN[calendar.displayMode]));
  }

  zoomOut(): void {
    this.#setMode(this.calendar.displayMode === 'Month' ? 'Year' : 'Decade');
  }

  zoomIn(period: Date): void {
    const { displayMode, displayDate } = this.calendar;
    this.#show(displayMode === 'Year' ? period : localDate(period.getFullYear(), displayDate.getMonth()));
    this.#setMode(displayMode === 'Decade' ? 'Year' : 'Month');
  }

  /** Selects a day, or with `extend` the days from the anchor to it. */
  choose(
    date: Date,
    { extend = Keyboard.modifiers.includes('Shift'), add = /Control|Windows/.test(Keyboard.modifiers) } = {},
  ): void {
    const { calendar } = this;
    const { selectionMode: mode, selectedDates } = calendar;
    if (!calendar[$canSelect](date)) return;
    if (mode !== 'None') {
      const isRange = extend && mode !== 'SingleDate' && this.#anchor;
      if (!isRange)
        [this.#anchor, this.#earlier] = [date, add && mode === 'MultipleRange' ? selectedDates.toArray() : []];
      const range = daysBetween(this.#anchor!, date).filter((day) => calendar[$canSelect](day));
      const inRange = new Set(range.map(dayOf));
      const others = this.#earlier.filter((day) => !inRange.has(dayOf(day)));
      const isToggledOff = !isRange && others.length < this.#earlier.length;
      const wanted = isToggledOff ? others : [...others, ...range];
      if (String(wanted.map(dayOf)) !== String(selectedDates.map(dayOf))) selectedDates.replaceAll(wanted);
    }
    this.#show(date);
  }

  /** Returns whether it has used the key. `from` is the date of the focused button. */
  keyDown({ key, modifiers }: KeyEventArgs, from: Date): boolean {
    const { calendar } = this;
    const { displayMode: mode } = calendar;
    if (modifiers === 'Control' && key === 'Up') this.zoomOut();
    else if (modifiers === 'Control' && key === 'Down' && mode !== 'Month') this.zoomIn(from);
    else {
      const target = modifiers.includes('Alt') ? undefined : this.#destination(key, from);
      if (!target) return false;
      if (mode === 'Month') this.choose(this.#selectableFrom(target, Math.sign(+target - +from) || 1), { add: false });
      else if (calendar[$isInRange](target, addMonths(target, mode === 'Year' ? 1 : 12))) this.#show(target);
    }
    return true;
  }

  #destination(key: Key, from: Date): Date | undefined {
    const { displayMode: mode, flowDirection } = this.calendar;
    const [row, side] = [mode === 'Month' ? 7 : 4, flowDirection === 'RightToLeft' ? -1 : 1];
    const cells = ({ Left: -side, Right: side, Up: -row, Down: row } as Partial<Record<Key, number>>)[key];
    const move = (date: Date, count: number): Date =>
      mode === 'Month' ? dateOf(dayOf(date) + count) : addMonths(date, mode === 'Year' ? count : count * 12);
    if (cells) return move(from, cells);
    if (key === 'PageUp' || key === 'PageDown') return addMonths(from, (key === 'PageUp' ? -1 : 1) * MONTHS_IN[mode]);
    if (key === 'Home') return pageStart(from, mode);
    return key === 'End' ? move(addMonths(pageStart(from, mode), MONTHS_IN[mode]), -1) : undefined;
  }

  /** Steps over days that are blacked out, for a year at most. */
  #selectableFrom(date: Date, step: number): Date {
    let day = dayOf(date);
    while (this.calendar.blackoutDates.contains(dateOf(day)) && Math.abs(day - dayOf(date)) < 366) day += step;
    return dateOf(day);
  }

  #show(date: Date): void {
    const { calendar } = this;
    batch(() => {
      calendar[$cursorDate].value = date;
      calendar.setCurrentValue((calendar.constructor as typeof Calendar).displayDateProperty, date);
    });
  }

  #setMode(mode: CalendarMode): void {
    this.calendar.setCurrentValue((this.calendar.constructor as typeof Calendar).displayModeProperty, mode);
  }
}

/** The first day of the month, the year or the decade that a date is in. */
export function pageStart(date: Date, mode: CalendarMode): Date {
  const year = date.getFullYear();
  return localDate(mode === 'Decade' ? year - (year % 10) : year, mode === 'Month' ? date.getMonth() : 0);
}

function daysBetween(from: Date, to: Date): Date[] {
  const distance = dayOf(to) - dayOf(from);
  return Array.from({ length: Math.abs(distance) + 1 }, (_, index) =>
    dateOf(dayOf(from) + index * Math.sign(distance)),
  );
}
