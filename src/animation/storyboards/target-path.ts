import {
  $isWithin,
  $ownResources,
  $steps,
  absent,
  describeAbsence,
  LogicalElement,
  propertyAt,
  type PropertyPath,
  readStep,
} from '../../framework/index.js';
import {
  $isOwnedBy,
  $isResource,
  $owner,
  $parts,
  DependencyObject,
  type DependencyProperty,
  Freezable,
} from '../../properties/index.js';
import { checkAnimatable } from '../animations/animation-timeline.js';
import { AnimatedProperty } from '../values/animated-property.js';

/** The property at the end of a Storyboard.TargetProperty. */
export interface PathEnd {
  readonly holder: DependencyObject;
  readonly property: DependencyProperty;
  /** Gives up the copy that was made on the way, if one was. */
  readonly release: (() => void) | undefined;
}

/** Follows a path from an object. A brush or the like on the way is copied first, if changing it would be wrong. */
export function followPath(target: DependencyObject, path: PropertyPath): PathEnd {
  const fail = (reason: string): Error => new Error(`The path '${path.path}' cannot be animated. ${reason}`);
  let holder: unknown = target;
  let release: (() => void) | undefined;
  for (const step of path[$steps].slice(0, -1)) {
    const property = propertyAt(Object(holder), step);
    let value = readStep(holder, step);
    if (value === absent) throw fail(describeAbsence(holder, step));
    if (value === null) throw fail(`${step.name} is null. Give it a value to animate.`);
    if (property && value instanceof Freezable && !release && needsCopy(holder as DependencyObject, property, value)) {
      release = AnimatedProperty.of(holder as DependencyObject, property).useCopy(value);
      value = readStep(holder, step);
    }
    holder = value;
  }
  const last = path[$steps].at(-1);
  const property = last && propertyAt(Object(holder), last);
  if (!property || !(holder instanceof DependencyObject)) {
    release?.();
    throw fail(
      last && readStep(holder, last) === absent
        ? describeAbsence(holder, last)
        : 'It must end at a dependency property.',
    );
  }
  checkAnimatable(holder, property);
  return { holder, property, release };
}

/**
 * WPF freezes what styles, templates and the application's resources share, and animates a copy of anything frozen.
 * Those are not frozen here, so they are told by where they come from.
 */
function needsCopy(holder: DependencyObject, property: DependencyProperty, value: Freezable): boolean {
  const animator = holder.xamletStore.find(property)?.animator;
  if (value.isFrozen || (animator instanceof AnimatedProperty && animator.hasCopy(value))) return true;
  if (!(holder instanceof LogicalElement)) return value[$parts]?.toArray().some(({ isFrozen }) => isFrozen) ?? false;
  const source = holder.getValueSource(property);
  const owner = value[$owner];
  const isOfElement =
    owner instanceof LogicalElement && owner[$ownResources] && holder[$isWithin](owner) && owner !== holder;
  if (value[$isResource]) return !isOfElement || source !== 'Local';
  return source !== 'Local' && !(source === 'ParentTemplate' && value[$isOwnedBy](holder));
}
