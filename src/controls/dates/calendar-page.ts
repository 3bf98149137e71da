import { formatValue } from '../../format/index.js';
import { type DependencyProperty, unsetValue, valuesEqual } from '../../properties/index.js';
import { Button } from '../buttons/button.js';
import { $cursorDate, $isInRange } from '../internals.js';
import { CalendarButton, CalendarDayButton } from './calendar-buttons.js';
import { pageStart } from './calendar-gestures.js';
import type { Calendar, CalendarMode } from './calendar.js';
import { addMonths, dateOf, dayOf, DayOfWeek, firstDayIn, localDate, today } from './days.js';

/** One button of a calendar's page: its caption and its date, and the values of its properties. */
export type Cell = readonly (readonly [property: DependencyProperty, value: unknown])[];

/** What a calendar shows. Reading it tracks all that it depends on. */
export interface CalendarPage {
  readonly mode: CalendarMode;
  readonly title: string;
  readonly dayNames: readonly string[];
  /** The 42 days of a month's page, or the 12 periods of another. */
  readonly cells: readonly Cell[];
  /** The index of the cell that is the tab stop. */
  readonly cursor: number;
}

export function readPage(calendar: Calendar): CalendarPage {
  const { displayMode: mode, displayDate, language } = calendar;
  const start = pageStart(displayDate, mode);
  const year = start.getFullYear();
  const cursorDate = valuesEqual(pageStart(calendar[$cursorDate].value, mode), start)
    ? calendar[$cursorDate].value
    : displayDate;
  const firstWeekday = Object.values(DayOfWeek).indexOf(calendar.firstDayOfWeek ?? firstDayIn(language));
  // At least one day of the month before is shown, as in WPF.
  const firstDay = dayOf(start) - ((start.getDay() - firstWeekday + 7) % 7 || 7);
  const weekday = new Intl.DateTimeFormat(language.name || 'en', { weekday: 'narrow' });
  const dayNames = Array.from({ length: 7 }, (_, index) => weekday.format(dateOf(firstDay + index)));
  if (mode === 'Month') {
    const selected = new Set(calendar.selectedDates.map(dayOf));
    const cells = Array.from({ length: 42 }, (_, index) => dayCell(calendar, dateOf(firstDay + index), selected));
    return { mode, dayNames, cells, title: formatValue(start, 'Y', language), cursor: dayOf(cursorDate) - firstDay };
  }
  const isYear = mode === 'Year';
  const cursor = isYear ? cursorDate.getMonth() : cursorDate.getFullYear() - year + 1;
  const cells = Array.from({ length: 12 }, (_, index): Cell => {
    const date = isYear ? localDate(year, index) : localDate(year + index - 1, 0);
    const isInRange = calendar[$isInRange](date, dateOf(dayOf(addMonths(date, isYear ? 1 : 12)) - 1));
    return [
      ...common(date, formatValue(date, isYear ? 'MMM' : 'yyyy', language), isInRange),
      [CalendarButton.hasSelectedDaysProperty, index === cursor],
      [CalendarButton.isInactiveProperty, !isYear && (index === 0 || index === 11)],
    ];
  });
  return { mode, dayNames, cells, cursor, title: isYear ? String(year) : `${year}-${year + 9}` };
}

function dayCell(calendar: Calendar, date: Date, selected: ReadonlySet<number>): Cell {
  return [
    ...common(date, String(date.getDate()), calendar[$isInRange](date)),
    [CalendarDayButton.isSelectedProperty, selected.has(dayOf(date))],
    [CalendarDayButton.isTodayProperty, calendar.isTodayHighlighted && dayOf(date) === dayOf(today())],
    [CalendarDayButton.isInactiveProperty, date.getMonth() !== calendar.displayDate.getMonth()],
    [CalendarDayButton.isBlackedOutProperty, calendar.blackoutDates.contains(date)],
  ];
}

function common(date: Date, caption: string, isInRange: boolean): Cell {
  return [
    [Button.dataContextProperty, date],
    [Button.contentProperty, caption],
    [Button.visibilityProperty, isInRange ? unsetValue : 'Hidden'],
  ];
}
