import type { XamlDescription } from '../../properties/index.js';
import { ObservableCollection } from '../../reactive/index.js';
import { dateOf, dayOf, localDate, today } from './days.js';

/** The days from one date to another, both included. */
export class CalendarDateRange {
  static readonly xaml: XamlDescription = { members: { Start: Date, End: Date } };

  end: Date;

  constructor(
    public start: Date = localDate(1, 0),
    end?: Date,
  ) {
    this.end = end ?? (arguments.length > 0 ? start : localDate(9999, 11, 31));
  }
}

/** The days that cannot be selected. */
export class CalendarBlackoutDatesCollection extends ObservableCollection<CalendarDateRange> {
  addDatesInPast(): void {
    this.add(new CalendarDateRange(localDate(1, 0), dateOf(dayOf(today()) - 1)));
  }

  /** Whether a day is in any of the ranges. */
  contains(date: Date): boolean {
    const day = dayOf(date);
    return this.find(({ start, end }) => dayOf(start) <= day && day <= dayOf(end)) !== undefined;
  }
}
