import { findProperty } from '../../../framework/index.js';
import {
  type Class,
  type DependencyObject,
  type DependencyProperty,
  type ValueSource,
} from '../../../properties/index.js';
import { Watcher } from '../../../reactive/index.js';

type Derivation = (owner: never, own: never) => unknown;
/** An object, and the name of one of its properties. */
type Offer = readonly [giver: DependencyObject | null | undefined, name: string];

const PRECEDENCE: readonly ValueSource[] = [
  'Default',
  'Inherited',
  'DefaultStyle',
  'DefaultStyleTrigger',
  'Style',
  'TemplateTrigger',
  'StyleTrigger',
  'ImplicitStyleReference',
  'ParentTemplate',
  'ParentTemplateTrigger',
  'Local',
];

interface DerivedProperty {
  readonly type: Class;
  readonly property: DependencyProperty;
  readonly compute: Derivation;
}

const derived: DerivedProperty[] = [];
const byClass = new WeakMap<object, DerivedProperty[]>();

/** Makes a property of a class follow from other values and its own. An instance keeps it up with `DerivedValues`. */
export function derive<Owner extends DependencyObject, T>(
  type: Class<Owner>,
  property: DependencyProperty<T>,
  compute: (owner: Owner, own: T) => NoInfer<T>,
): void {
  property.overrideMetadata(type, { coerce: compute });
  derived.push({ type, property, compute });
}

/**
 * Lets a part take a property from its column, its row or its grid. As in WPF, the value whose source has the highest
 * precedence wins, and of equals the nearest: RowBackground on the grid beats a setter in the RowStyle.
 */
export function handDown<Owner extends DependencyObject, T>(
  type: Class<Owner>,
  property: DependencyProperty<T>,
  offers: (owner: Owner) => readonly Offer[],
): void {
  derive(type, property, (owner, own) => {
    let [value, best] = [own, PRECEDENCE.indexOf(owner.getValueSource(property))];
    for (const [giver, name] of offers(owner)) {
      if (!giver) continue;
      const offered = findProperty(giver.constructor, name)!;
      const [candidate, rank] = [giver.getValue(offered) as T, PRECEDENCE.indexOf(giver.getValueSource(offered))];
      if (rank > best) [value, best] = [candidate, rank];
    }
    return value;
  });
}

/** Coerces an object's derived properties whenever something that they follow from changes. */
export class DerivedValues extends Watcher<void> {
  readonly #properties: readonly DerivedProperty[];
  #isOn = false;

  constructor(private readonly owner: DependencyObject) {
    super();
    const type = owner.constructor;
    if (!byClass.has(type))
      byClass.set(
        type,
        derived.filter((each) => owner instanceof each.type),
      );
    this.#properties = byClass.get(type)!;
  }

  follow(isOn: boolean): void {
    if (isOn === this.#isOn) return;
    this.#isOn = isOn;
    if (isOn) this.run();
    else this.stop();
  }

  override read(): void {
    const { owner } = this;
    for (const { property, compute } of this.#properties) {
      const entry = owner.xamletStore.find(property);
      compute(owner as never, (entry ? entry.base : owner.xamletStore.fallback(property)) as never);
    }
  }

  protected override react(): void {
    for (const { property } of this.#properties) this.owner.coerceValue(property);
  }
}
