import { $visualStates } from '../../animation/index.js';
import { formatValue } from '../../format/index.js';
import { $defaultStyle, $ownSemantics, type Semantics } from '../../framework/index.js';
import { readOnlyProperty } from '../../properties/index.js';
import { Button } from '../buttons/button.js';
import periodStyle from './calendar-button.theme.js';
import dayStyle from './calendar-day-button.theme.js';

/** One day in a calendar's month. Its data context is the date. */
export class CalendarDayButton extends Button {
  /** @internal */
  static override [$defaultStyle] = dayStyle;

  static readonly isTodayProperty = readOnlyProperty(this, 'IsToday', Boolean, { affects: 'render' }).property;
  static readonly isSelectedProperty = readOnlyProperty(this, 'IsSelected', Boolean, { affects: 'render' }).property;
  static readonly isInactiveProperty = readOnlyProperty(this, 'IsInactive', Boolean).property;
  static readonly isBlackedOutProperty = readOnlyProperty(this, 'IsBlackedOut', Boolean, { affects: 'render' })
    .property;
  static readonly isHighlightedProperty = readOnlyProperty(this, 'IsHighlighted', Boolean).property;

  declare readonly isToday: boolean;
  declare readonly isSelected: boolean;
  /** Whether it belongs to the month before or after the one that is shown. */
  declare readonly isInactive: boolean;
  declare readonly isBlackedOut: boolean;
  declare readonly isHighlighted: boolean;

  /** @internal */
  override [$ownSemantics](): Semantics {
    const attributes = {
      'aria-pressed': this.isSelected,
      'aria-current': this.isToday ? 'date' : undefined,
      'aria-disabled': this.isBlackedOut || !this.isEnabled || undefined,
    };
    return {
      role: 'button',
      label: formatValue(this.dataContext, 'D', this.language),
      attributes,
      activate: () => this.onClick(),
    };
  }

  /** @internal */
  override [$visualStates](): string[] {
    return [
      ...super[$visualStates](),
      this.isSelected ? 'Selected' : 'Unselected',
      this.isInactive ? 'Inactive' : 'Active',
      this.isToday ? 'Today' : 'RegularDay',
      this.isBlackedOut ? 'BlackoutDay' : 'NormalDay',
      this.isKeyboardFocused ? 'CalendarButtonFocused' : 'CalendarButtonUnfocused',
    ];
  }
}

/** One month in a calendar's year, or one year in its decade. Its data context is the first day of that. */
export class CalendarButton extends Button {
  /** @internal */
  static override [$defaultStyle] = periodStyle;

  static readonly hasSelectedDaysProperty = readOnlyProperty(this, 'HasSelectedDays', Boolean).property;
  static readonly isInactiveProperty = readOnlyProperty(this, 'IsInactive', Boolean).property;

  declare readonly hasSelectedDays: boolean;
  declare readonly isInactive: boolean;

  /** @internal */
  override [$visualStates](): string[] {
    return [
      ...super[$visualStates](),
      this.hasSelectedDays ? 'Selected' : 'Unselected',
      this.isInactive ? 'Inactive' : 'Active',
      this.isKeyboardFocused ? 'CalendarButtonFocused' : 'CalendarButtonUnfocused',
    ];
  }
}
