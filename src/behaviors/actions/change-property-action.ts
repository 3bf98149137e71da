import {
  type AnimationTimeline,
  ColorAnimation,
  DoubleAnimation,
  Duration,
  PointAnimation,
  ThicknessAnimation,
} from '../../animation/index.js';
import { CultureInfo, TimeSpan } from '../../format/index.js';
import {
  absent,
  convertValue,
  describeAbsence,
  type PathStep,
  propertyAt,
  readStep,
  typeOfValue,
  writeStep,
} from '../../framework/index.js';
import { Color, Point, Thickness } from '../../media/index.js';
import { $beginOn, type DependencyObject, dependencyProperty, describeValue } from '../../properties/index.js';
import { messageOf } from '../../syntax/index.js';
import { TargetedTriggerAction } from '../attaching/base-classes.js';
import { $warn } from '../internals.js';

const ANIMATIONS = new Map<unknown, new () => AnimationTimeline>([
  [Number, DoubleAnimation],
  [Color, ColorAnimation],
  [Point, PointAnimation],
  [Thickness, ThicknessAnimation],
]);

/** Sets a property of an element or a view model. */
export class ChangePropertyAction extends TargetedTriggerAction<object> {
  static readonly propertyNameProperty = dependencyProperty(this, 'PropertyName', String);
  static readonly valueProperty = dependencyProperty(this, 'Value', Object);
  static readonly incrementProperty = dependencyProperty(this, 'Increment', Boolean);
  static readonly durationProperty = dependencyProperty(this, 'Duration', Duration, { default: 'Automatic' });

  declare propertyName: string;
  declare value: unknown;
  /** Whether the value is added to the number, or appended to the text, that is there. */
  declare increment: boolean;
  /** How long a number, a colour, a point or a thickness takes to move to the value. */
  declare duration: Duration;

  protected override invoke(_parameter: unknown): void {
    const { target } = this;
    if (target === null) return;
    const step: PathStep = { kind: 'member', name: this.propertyName };
    const present = readStep(target, step);
    if (present === absent) return this[$warn](describeAbsence(target, step));
    let value: unknown;
    try {
      const type =
        propertyAt(target, step)?.type ?? (typeof this.value === 'string' ? typeOfValue(present) : undefined);
      value = convertValue(this.value, type ?? Object, CultureInfo.invariantCulture);
      if (this.increment) value = sum(present, value);
    } catch (error) {
      return this[$warn](messageOf(error));
    }
    writeStep(target, step, value);
    if (this.duration instanceof TimeSpan) this.#animate(target, step, present, value);
  }

  #animate(target: object, step: PathStep, from: unknown, to: unknown): void {
    const [property, Animation] = [propertyAt(target, step), ANIMATIONS.get(typeOfValue(to))];
    if (!property || !Animation) return this[$warn](`${this.propertyName} cannot be animated, so it was set at once.`);
    // An Auto size is no place to start from, or to end at.
    if (Number.isNaN(from) || Number.isNaN(to)) return;
    const animation = Object.assign(new Animation(), { from, to, duration: this.duration, fillBehavior: 'Stop' });
    animation[$beginOn](target as DependencyObject, property);
  }
}

function sum(present: unknown, added: unknown): unknown {
  if (present == null) return added;
  if (typeof present === 'number' && typeof added === 'number') return present + added;
  if (typeof present === 'string' && typeof added === 'string') return present + added;
  throw new TypeError(`Increment cannot add ${describeValue(added)} to ${describeValue(present)}.`);
}
