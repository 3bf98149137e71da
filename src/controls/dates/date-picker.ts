import { formatValue, parseDate } from '../../format/index.js';
import {
  $defaultStyle,
  $hasHandlerFor,
  $ownSemantics,
  type BindingExpression,
  BindingOperations,
  type BindingValidation,
  KeyboardNavigation,
  RoutedEvent,
  RoutedEventArgs,
  type Semantics,
  Style,
  type TypedText,
  type UIElement,
} from '../../framework/index.js';
import {
  type DependencyProperty,
  dependencyProperty,
  enumeration,
  nullable,
  type ValueOf,
  type XamlDescription,
} from '../../properties/index.js';
import { Button } from '../buttons/button.js';
import { Control } from '../content/control.js';
import { $canSelect, $cursorButton, $partSemantics, $writeDate } from '../internals.js';
import { Popup } from '../popups/popup.js';
import { SelectionChangedEventArgs } from '../lists/selection/selector.js';
import { TextBox } from '../text/editing/text-box.js';
import { CalendarBlackoutDatesCollection, CalendarDateRange } from './blackout-dates.js';
import { CalendarDayButton } from './calendar-buttons.js';
import type { CalendarItem } from './calendar-item.js';
import { Calendar } from './calendar.js';
import defaultStyle from './date-picker.theme.js';
import type { DayOfWeek } from './days.js';

export const DatePickerFormat = enumeration('Long', 'Short');
export type DatePickerFormat = ValueOf<typeof DatePickerFormat>;

export class DatePickerDateValidationErrorEventArgs extends RoutedEventArgs {
  constructor(
    readonly text: string,
    readonly exception: Error,
  ) {
    super(DatePicker.dateValidationErrorEvent);
  }
}

const WRITE = { changed: (picker: DatePicker): void => picker[$writeDate]() };

/** A field for a date, which can be typed or picked from a calendar. It is read and written in the element's language. */
export class DatePicker extends Control {
  static override readonly xaml: XamlDescription = { members: { BlackoutDates: { listOf: CalendarDateRange } } };
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly selectedDateChangedEvent = new RoutedEvent<SelectionChangedEventArgs<Date>>(
    'SelectedDateChanged',
    'Direct',
  );
  static readonly calendarOpenedEvent = new RoutedEvent('CalendarOpened', 'Direct');
  static readonly calendarClosedEvent = new RoutedEvent('CalendarClosed', 'Direct');
  /**
   * Raised for text that is no date, or a date that cannot be selected. The text then goes back to the selected date.
   * If nothing handles this event and the date is bound, the text stays, as a validation error of that binding.
   */
  static readonly dateValidationErrorEvent = new RoutedEvent<DatePickerDateValidationErrorEventArgs>(
    'DateValidationError',
    'Direct',
  );

  static readonly selectedDateProperty = dependencyProperty(this, 'SelectedDate', nullable(Date), {
    twoWayByDefault: true,
    changed(picker, { oldValue, newValue }) {
      picker[$writeDate]();
      if (newValue) picker.setCurrentValue(DatePicker.displayDateProperty, newValue);
      const [removed, added] = [oldValue ? [oldValue] : [], newValue ? [newValue] : []];
      picker.raiseEvent(new SelectionChangedEventArgs(DatePicker.selectedDateChangedEvent, removed, added));
    },
  });
  static readonly selectedDateFormatProperty = dependencyProperty(this, 'SelectedDateFormat', DatePickerFormat, {
    ...WRITE,
    default: 'Short',
  });
  static readonly textProperty = dependencyProperty(this, 'Text', String, {
    coerce: (_, text) => text ?? '',
    changed: (picker, { newValue }) => picker.#read(newValue),
  });
  static readonly isDropDownOpenProperty = dependencyProperty(this, 'IsDropDownOpen', Boolean, {
    twoWayByDefault: true,
    changed: (picker) => picker.#dropDownChanged(),
  });
  static readonly displayDateProperty = Calendar.displayDateProperty.addOwner(this);
  static readonly displayDateStartProperty = Calendar.displayDateStartProperty.addOwner(this);
  static readonly displayDateEndProperty = Calendar.displayDateEndProperty.addOwner(this);
  static readonly firstDayOfWeekProperty = Calendar.firstDayOfWeekProperty.addOwner(this);
  static readonly isTodayHighlightedProperty = Calendar.isTodayHighlightedProperty.addOwner(this);
  static readonly calendarStyleProperty = dependencyProperty(this, 'CalendarStyle', Style);

  declare selectedDate: Date | null;
  declare selectedDateFormat: DatePickerFormat;
  declare text: string;
  declare isDropDownOpen: boolean;
  declare displayDate: Date | null;
  declare displayDateStart: Date | null;
  declare displayDateEnd: Date | null;
  declare firstDayOfWeek: DayOfWeek | null;
  declare isTodayHighlighted: boolean;
  declare calendarStyle: Style | null;

  readonly blackoutDates: CalendarBlackoutDatesCollection = new CalendarBlackoutDatesCollection();

  #calendar: Calendar | undefined;
  /** What Escape goes back to. */
  #dateOnOpening: Date | null = null;
  /** The press on the button that has closed the calendar must not open it again. */
  #ignoresClick = false;
  /** What its binding is told of text that is being typed. */
  #typed: TypedText | undefined;

  protected override onApplyTemplate(): void {
    const [box, button, popup] = [this.#box, this.getTemplateChild('PART_Button'), this.#popup];
    box?.addHandler(TextBox.lostFocusEvent, () => this.#read(box.text));
    this.#typed = box ? this.#typedIn(box) : undefined;
    box?.addHandler(TextBox.textChangedEvent, () =>
      this.#validation?.setTyped(box.text === this.#written() ? undefined : this.#typed),
    );
    box?.addHandler(TextBox.previewKeyDownEvent, (_, args) => {
      const opens = args.key === 'F4' || (args.key === 'Down' && args.modifiers === 'Alt');
      if (args.key === 'Enter' || opens) this.#read(box.text);
      if ((args.handled = opens)) this.#setOpen(true);
    });
    button?.addHandler(Button.mouseLeaveEvent, () => (this.#ignoresClick = false));
    button?.addHandler(Button.clickEvent, () => {
      if (!this.#ignoresClick) this.#setOpen(!this.isDropDownOpen);
      this.#ignoresClick = false;
    });
    popup?.addHandler(Popup.closedEvent, () => {
      this.#ignoresClick = this.isDropDownOpen && !!button?.isMouseOver;
      this.#setOpen(false);
    });
    this[$writeDate]();
    if (this.isDropDownOpen) this.#dropDownChanged();
  }

  /** @internal */
  [$writeDate](): void {
    const text = this.#written();
    this.setCurrentValue(DatePicker.textProperty, text);
    this.#box?.setCurrentValue(TextBox.textProperty, text);
    this.#validation?.setTyped(undefined);
  }

  /** @internal */
  override [$ownSemantics](): Semantics {
    return { role: 'none', attributes: { tabindex: undefined } };
  }

  /** @internal */
  override [$partSemantics](part: UIElement): Semantics {
    return part === this.#box
      ? { standsFor: this }
      : { label: 'Show calendar', attributes: { 'aria-haspopup': 'dialog' } };
  }

  get #box(): TextBox | null {
    return this.getTemplateChild('PART_TextBox');
  }

  get #popup(): Popup | null {
    return this.getTemplateChild('PART_Popup');
  }

  #written(date = this.selectedDate): string {
    return formatValue(date, this.selectedDateFormat === 'Long' ? 'D' : 'd', this.language);
  }

  /** That of the binding which writes the date, or its text, to a source. */
  get #validation(): BindingValidation | undefined {
    return this.#writingBinding?.validation;
  }

  get #writingBinding(): BindingExpression | undefined {
    return (
      [DatePicker.selectedDateProperty, DatePicker.textProperty]
        .map((property) => BindingOperations.getBindingExpression(this, property as DependencyProperty))
        .find((binding) => binding?.isWritable) ?? undefined
    );
  }

  #typedIn(box: TextBox): TypedText {
    return {
      get text() {
        return box.text;
      },
      parse: () => {
        const date = this.#parse(box.text);
        if (date instanceof Error) throw date;
        return this.#writingBinding?.property === DatePicker.textProperty ? this.#written(date) : date;
      },
      commit: () => this.#read(box.text),
      drop: () => this[$writeDate](),
    };
  }

  #parse(text: string): Date | null | Error {
    const date = text.trim() ? parseDate(text, this.language) : null;
    if (date === undefined) return new Error(`'${text}' is not a date.`);
    return date && !this.#syncedCalendar()[$canSelect](date)
      ? new Error(`'${text}' is not a date that can be selected.`)
      : date;
  }

  #read(text: string): void {
    if (text === this.#written()) return;
    const date = this.#parse(text);
    const validation = this.#validation;
    if (date instanceof Error) {
      this.raiseEvent(new DatePickerDateValidationErrorEventArgs(text, date));
      const isUntold = validation?.typed?.text === text && !this[$hasHandlerFor](DatePicker.dateValidationErrorEvent);
      if (isUntold) return validation.refuseTyped(date);
    } else {
      validation?.setTyped(undefined);
      this.setCurrentValue(DatePicker.selectedDateProperty, date);
    }
    this[$writeDate]();
  }

  /** The day takes the place of any text that was refused, even if it is the day that was selected before. */
  #picked(): void {
    this[$writeDate]();
    this.#setOpen(false);
  }

  #setOpen(isOpen: boolean): void {
    this.setCurrentValue(DatePicker.isDropDownOpenProperty, isOpen);
  }

  #dropDownChanged(): void {
    const [popup, { isDropDownOpen }] = [this.#popup, this];
    if (!popup) return;
    if (!isDropDownOpen && this.#calendar?.isKeyboardFocusWithin) this.#box?.focus();
    if (isDropDownOpen) {
      this.#read(this.#box?.text ?? this.text);
      this.#dateOnOpening = this.selectedDate;
      popup.child = this.#syncedCalendar();
    }
    popup.isOpen = isDropDownOpen;
    if (isDropDownOpen) this.#focusDay();
    this.raiseEvent(
      new RoutedEventArgs(isDropDownOpen ? DatePicker.calendarOpenedEvent : DatePicker.calendarClosedEvent),
    );
  }

  #focusDay(): void {
    const calendar = this.#calendar!;
    calendar.updateLayout();
    calendar.template?.findName<CalendarItem>('PART_CalendarItem', calendar)?.[$cursorButton]?.focus();
  }

  #syncedCalendar(): Calendar {
    const calendar = (this.#calendar ??= this.#makeCalendar());
    const { displayDateStart, displayDateEnd, firstDayOfWeek, isTodayHighlighted, selectedDate } = this;
    const displayDate = selectedDate ?? this.displayDate;
    Object.assign(calendar, {
      displayDateStart,
      displayDateEnd,
      firstDayOfWeek,
      isTodayHighlighted,
      selectedDate,
      displayDate,
      displayMode: 'Month',
    });
    if (this.calendarStyle) calendar.style = this.calendarStyle;
    return calendar;
  }

  #makeCalendar(): Calendar {
    const calendar = new Calendar(this.blackoutDates);
    const isOnDay = ({ originalSource }: RoutedEventArgs): boolean =>
      originalSource instanceof CalendarDayButton && !originalSource.isBlackedOut;
    calendar.addHandler(Calendar.selectedDatesChangedEvent, () =>
      this.setCurrentValue(DatePicker.selectedDateProperty, calendar.selectedDate),
    );
    calendar.addHandler(Calendar.mouseUpEvent, (_, args) => isOnDay(args) && this.#picked(), {
      handledEventsToo: true,
    });
    calendar.addHandler(Calendar.previewKeyDownEvent, (_, args) => {
      const picks = (args.key === 'Enter' || args.key === 'Space') && isOnDay(args);
      if (!picks && args.key !== 'Escape') return;
      const date = picks ? ((args.originalSource as UIElement).dataContext as Date) : this.#dateOnOpening;
      this.setCurrentValue(DatePicker.selectedDateProperty, date);
      this.#picked();
      args.handled = true;
    });
    return calendar;
  }

  static {
    this.isTabStopProperty.overrideMetadata(this, { default: false });
    this.languageProperty.overrideMetadata(this, WRITE);
    KeyboardNavigation.tabNavigationProperty.overrideMetadata(this, { default: 'Local' });
    this.gotKeyboardFocusEvent.addClassHandler(
      this,
      (picker, { newFocus }) => newFocus === picker && picker.#box?.focus(),
    );
  }
}
