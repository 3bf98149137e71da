import {
  $defaultStyle,
  $ownSemantics,
  $raiseValueChanged,
  KeyboardNavigation,
  RoutedEvent,
  type Semantics,
  Style,
  type ValueChangedEventArgs,
} from '../../framework/index.js';
import {
  attachedProperty,
  type DependencyObject,
  dependencyProperty,
  type DependencyProperty,
  enumeration,
  nullable,
  type ValueOf,
  valuesEqual,
  type XamlDescription,
} from '../../properties/index.js';
import { $rawItems, ObservableCollection, Signal } from '../../reactive/index.js';
import { Control } from '../content/control.js';
import { $canSelect, $cursorDate, $isInRange } from '../internals.js';
import { SelectionChangedEventArgs } from '../lists/selection/selector.js';
import { CalendarBlackoutDatesCollection, CalendarDateRange } from './blackout-dates.js';
import defaultStyle from './calendar.theme.js';
import { dayOf, DayOfWeek, today } from './days.js';

export const CalendarMode = enumeration('Month', 'Year', 'Decade');
export type CalendarMode = ValueOf<typeof CalendarMode>;

export const CalendarSelectionMode = enumeration('SingleDate', 'SingleRange', 'MultipleRange', 'None');
export type CalendarSelectionMode = ValueOf<typeof CalendarSelectionMode>;

const LIMIT = {
  twoWayByDefault: true,
  changed: (owner: DependencyObject): void => owner.coerceValue(Calendar.displayDateProperty),
};

/** Shows a month, a year or a decade, to select days from. Dates are in local time. */
export class Calendar extends Control {
  static override readonly xaml: XamlDescription = {
    members: { BlackoutDates: { listOf: CalendarDateRange }, SelectedDates: { listOf: Date } },
  };
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly selectedDatesChangedEvent = new RoutedEvent<SelectionChangedEventArgs<Date>>(
    'SelectedDatesChanged',
    'Direct',
  );
  static readonly displayDateChangedEvent = new RoutedEvent<ValueChangedEventArgs<Date | null>>(
    'DisplayDateChanged',
    'Direct',
  );
  static readonly displayModeChangedEvent = new RoutedEvent<ValueChangedEventArgs<CalendarMode>>(
    'DisplayModeChanged',
    'Direct',
  );

  static readonly selectedDateProperty = dependencyProperty(this, 'SelectedDate', nullable(Date), {
    twoWayByDefault: true,
    changed(calendar, { newValue }) {
      if (!valuesEqual(newValue, calendar.selectedDates[$rawItems][0] ?? null))
        calendar.selectedDates.replaceAll(newValue ? [newValue] : []);
      if (newValue) calendar[$cursorDate].value = newValue;
    },
  });
  static readonly displayDateProperty: DependencyProperty<Date | null> = attachedProperty(
    this,
    'DisplayDate',
    nullable(Date),
    {
      twoWayByDefault: true,
      coerce(owner, date) {
        const [start, end] = [
          owner.getValue(Calendar.displayDateStartProperty),
          owner.getValue(Calendar.displayDateEndProperty),
        ];
        const wanted = date ?? today();
        return start && wanted < start ? start : end && wanted > end ? end : wanted;
      },
    },
  ).addOwner(this, {
    changed: (calendar, { oldValue, newValue }) =>
      calendar[$raiseValueChanged](this.displayDateChangedEvent, oldValue, newValue),
  });
  static readonly displayDateStartProperty: DependencyProperty<Date | null> = attachedProperty(
    this,
    'DisplayDateStart',
    nullable(Date),
    LIMIT,
  ).addOwner(this);
  static readonly displayDateEndProperty: DependencyProperty<Date | null> = attachedProperty(
    this,
    'DisplayDateEnd',
    nullable(Date),
    LIMIT,
  ).addOwner(this);
  static readonly displayModeProperty = dependencyProperty(this, 'DisplayMode', CalendarMode, {
    twoWayByDefault: true,
    changed: (calendar, { oldValue, newValue }) =>
      calendar[$raiseValueChanged](this.displayModeChangedEvent, oldValue, newValue),
  });
  static readonly selectionModeProperty = dependencyProperty(this, 'SelectionMode', CalendarSelectionMode, {
    changed: (calendar) => calendar.isInitializing || calendar.selectedDates.clear(),
  });
  static readonly firstDayOfWeekProperty = dependencyProperty(this, 'FirstDayOfWeek', nullable(DayOfWeek));
  static readonly isTodayHighlightedProperty = dependencyProperty(this, 'IsTodayHighlighted', Boolean, {
    default: true,
  });
  static readonly calendarItemStyleProperty = dependencyProperty(this, 'CalendarItemStyle', Style);
  static readonly calendarDayButtonStyleProperty = dependencyProperty(this, 'CalendarDayButtonStyle', Style);
  static readonly calendarButtonStyleProperty = dependencyProperty(this, 'CalendarButtonStyle', Style);

  /** The first of `selectedDates`, or null. */
  declare selectedDate: Date | null;
  /** A day of the month that is shown. It starts as today. */
  declare displayDate: Date;
  declare displayDateStart: Date | null;
  declare displayDateEnd: Date | null;
  declare displayMode: CalendarMode;
  declare selectionMode: CalendarSelectionMode;
  /** Null leaves it to the element's language. */
  declare firstDayOfWeek: DayOfWeek | null;
  declare isTodayHighlighted: boolean;
  declare calendarItemStyle: Style | null;
  declare calendarDayButtonStyle: Style | null;
  declare calendarButtonStyle: Style | null;

  readonly blackoutDates: CalendarBlackoutDatesCollection;
  readonly selectedDates: ObservableCollection<Date> = new ObservableCollection();

  /** @internal The day that the keyboard is on. */
  readonly [$cursorDate]: Signal<Date> = new Signal(today());

  /** @internal A DatePicker shares its dates with its calendar. */
  constructor(blackoutDates = new CalendarBlackoutDatesCollection()) {
    super();
    this.blackoutDates = blackoutDates;
    this.coerceValue(Calendar.displayDateProperty);
    this.selectedDates.subscribe((change) => {
      this.setCurrentValue(Calendar.selectedDateProperty, this.selectedDates[$rawItems][0] ?? null);
      if (change.kind === 'splice')
        this.raiseEvent(
          new SelectionChangedEventArgs(Calendar.selectedDatesChangedEvent, change.removed, change.added),
        );
    });
  }

  /** @internal */
  [$isInRange](from: Date, to = from): boolean {
    const { displayDateStart: start, displayDateEnd: end } = this;
    return !(start && dayOf(to) < dayOf(start)) && !(end && dayOf(from) > dayOf(end));
  }

  /** @internal */
  [$canSelect](date: Date): boolean {
    return this[$isInRange](date) && !this.blackoutDates.contains(date);
  }

  /** @internal */
  override [$ownSemantics](): Semantics {
    return { role: 'group', label: 'Calendar' };
  }

  static {
    this.isTabStopProperty.overrideMetadata(this, { default: false });
    KeyboardNavigation.directionalNavigationProperty.overrideMetadata(this, { default: 'Contained' });
  }
}
