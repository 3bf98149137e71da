import {
  $defaultStyle,
  $viewHostChanged,
  ComponentResourceKey,
  DataTemplate,
  Mouse,
  type Semantics,
  UIElement,
} from '../../framework/index.js';
import { unsetValue } from '../../properties/index.js';
import { Reaction } from '../../reactive/index.js';
import { Button } from '../buttons/button.js';
import { Control } from '../content/control.js';
import { $cursorButton, $partSemantics } from '../internals.js';
import { Grid } from '../panels/grid/grid.js';
import { CalendarButton, CalendarDayButton } from './calendar-buttons.js';
import { CalendarGestures } from './calendar-gestures.js';
import defaultStyle from './calendar-item.theme.js';
import { type CalendarPage, readPage } from './calendar-page.js';
import type { Calendar } from './calendar.js';

/** The page of a Calendar: its title, its two arrows, and a grid that it fills with buttons. */
export class CalendarItem extends Control {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly dayTitleTemplateResourceKey = new ComponentResourceKey(this, 'DayTitleTemplate');

  #gestures: CalendarGestures | undefined;
  #titles: UIElement[] = [];
  #days: Button[] = [];
  #periods: Button[] = [];
  #cursor: Button | undefined;

  readonly #page = new Reaction(
    () =>
      this.#calendar && ([readPage(this.#calendar), this.#gestures!.pageAt(-1), this.#gestures!.pageAt(1)] as const),
    (read) => read && this.#show(read[0], !!read[1], !!read[2]),
  );

  /** The buttons of the page that is hidden take room too. */
  readonly #styles = new Reaction(
    () => [this.#calendar?.calendarDayButtonStyle, this.#calendar?.calendarButtonStyle],
    ([day, period]) => {
      for (const button of this.#days) button.xamletStore.set(Button.styleProperty, day ?? unsetValue);
      for (const button of this.#periods) button.xamletStore.set(Button.styleProperty, period ?? unsetValue);
    },
  );

  protected override onApplyTemplate(): void {
    const calendar = this.#calendar;
    if (!calendar) return;
    const gestures = (this.#gestures = new CalendarGestures(calendar));
    const onClick = (name: string, action: () => void): unknown =>
      this.getTemplateChild(name)?.addHandler(Button.clickEvent, action);
    onClick('PART_PreviousButton', () => gestures.turnPage(-1));
    onClick('PART_NextButton', () => gestures.turnPage(1));
    onClick('PART_HeaderButton', () => gestures.zoomOut());

    const resources = this.template?.resources;
    const title = resources?.get(CalendarItem.dayTitleTemplateResourceKey) ?? resources?.get('DayTitleTemplate');
    const makeTitle = (): UIElement => (title instanceof DataTemplate ? title.loadContent() : null) ?? new UIElement();
    this.#titles = this.#fill('PART_MonthView', 0, 7, 7, makeTitle);
    this.#days = this.#fill('PART_MonthView', 7, 42, 7, () => new CalendarDayButton());
    this.#periods = this.#fill('PART_YearView', 0, 12, 4, () => new CalendarButton());
    for (const day of this.#days) {
      day.clickMode = 'Press';
      day.addHandler(Button.clickEvent, () => gestures.choose(day.dataContext as Date));
    }
    for (const period of this.#periods)
      period.addHandler(Button.clickEvent, () => gestures.zoomIn(period.dataContext as Date));
    this.#styles.run();
    this.#page.run();
  }

  /** @internal The button that the keyboard is on. */
  get [$cursorButton](): Button | undefined {
    return this.#cursor;
  }

  /** @internal */
  override [$partSemantics](part: UIElement): Semantics | undefined {
    const label = { PART_PreviousButton: 'Previous', PART_NextButton: 'Next' }[part.name];
    return label ? { label } : undefined;
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    for (const watcher of [this.#styles, this.#page]) {
      if (isConnected && this.#gestures) watcher.run();
      else watcher.stop();
    }
  }

  get #calendar(): Calendar | undefined {
    return 'selectedDates' in Object(this.templatedParent) ? (this.templatedParent as Calendar) : undefined;
  }

  #fill<T extends UIElement>(name: string, start: number, count: number, columns: number, make: () => T): T[] {
    const grid = this.getTemplateChild<Grid>(name);
    return Array.from({ length: grid ? count : 0 }, (_, index) => {
      const cell = make();
      cell.setValue(Grid.rowProperty, Math.floor((start + index) / columns));
      cell.setValue(Grid.columnProperty, index % columns);
      grid!.children.add(cell);
      return cell;
    });
  }

  #show({ mode, title, dayNames, cells, cursor }: CalendarPage, hasPrevious: boolean, hasNext: boolean): void {
    const hadFocus = [...this.#days, ...this.#periods].some(({ isKeyboardFocused }) => isKeyboardFocused);
    const buttons = mode === 'Month' ? this.#days : this.#periods;
    const set = (name: string, values: Partial<Button>): unknown =>
      Object.assign(this.getTemplateChild(name) ?? {}, values);
    set('PART_HeaderButton', { content: title });
    set('PART_PreviousButton', { isEnabled: hasPrevious });
    set('PART_NextButton', { isEnabled: hasNext });
    set('PART_MonthView', { visibility: mode === 'Month' ? 'Visible' : 'Hidden' });
    set('PART_YearView', { visibility: mode === 'Month' ? 'Hidden' : 'Visible' });
    this.#titles.forEach((each, index) => (each.dataContext = dayNames[index]));
    buttons.forEach((button, index) => {
      for (const [property, value] of cells[index]!) button.xamletStore.set(property, value);
      button.isTabStop = index === cursor;
      button.invalidateVisual();
    });
    this.#cursor = buttons[cursor];
    if (hadFocus) this.#cursor?.focus();
  }

  /** With the button held, the range follows the pointer. */
  #pointerMoved(): void {
    if (!(Mouse.captured instanceof CalendarDayButton)) return;
    const beneath = Mouse.elementBeneath();
    const day = beneath && this.#days.find((each) => each.isAncestorOf(beneath));
    if (day && !(day as CalendarDayButton).isInactive && day !== this.#cursor)
      this.#gestures?.choose(day.dataContext as Date, { extend: true });
  }

  static {
    this.focusableProperty.overrideMetadata(this, { default: false });
    this.previewMouseMoveEvent.addClassHandler(this, (item) => item.#pointerMoved());
    this.keyDownEvent.addClassHandler(this, (item, args) => {
      const from = item.#cursor?.dataContext;
      const isOnCell =
        args.originalSource instanceof CalendarDayButton || args.originalSource instanceof CalendarButton;
      args.handled = isOnCell && from instanceof Date && !!item.#gestures?.keyDown(args, from);
    });
  }
}
