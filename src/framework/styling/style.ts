import { type Class, isSubclass, type XamlDescription } from '../../properties/index.js';
import { $findResource, $hasResources, $rules } from '../internals.js';
import { ResourceDictionary } from '../resources/resource-dictionary.js';
import { RuleSet } from './rule-set.js';
import { SetterBase } from './setter.js';
import { TriggerBase } from './triggers.js';

/** Property values and triggers for elements of one class. It cannot change once it has been used. */
export class Style {
  static readonly xaml: XamlDescription = {
    content: 'Setters',
    members: {
      TargetType: Function,
      BasedOn: this,
      Setters: { listOf: SetterBase },
      Triggers: { listOf: TriggerBase },
      Resources: ResourceDictionary,
    },
    implicitKey: 'TargetType',
    essential: ['TargetType'],
  };

  readonly setters: SetterBase[] = [];
  readonly triggers: TriggerBase[] = [];
  #resources: ResourceDictionary | undefined;
  #rules: RuleSet | undefined;

  constructor(
    public targetType: Class | null = null,
    public basedOn: Style | null = null,
  ) {}

  get resources(): ResourceDictionary {
    return (this.#resources ??= new ResourceDictionary());
  }

  set resources(dictionary: ResourceDictionary) {
    this.#resources = dictionary;
  }

  get isSealed(): boolean {
    return this.#rules !== undefined;
  }

  /** @internal */
  get [$rules](): RuleSet {
    if (!this.#rules) {
      const chain = this.#chain();
      this.#rules = new RuleSet(
        chain.flatMap(({ setters }) => setters),
        chain.flatMap(({ triggers }) => triggers),
      );
      for (const style of chain) for (const part of [style, style.setters, style.triggers]) Object.freeze(part);
    }
    return this.#rules;
  }

  /** @internal */
  [$findResource](key: unknown): unknown {
    const value = this.#resources?.get(key);
    return value === undefined ? this.basedOn?.[$findResource](key) : value;
  }

  /** @internal Whether it, or a style that it is based on, has resources. */
  get [$hasResources](): boolean {
    return !!this.#resources || !!this.basedOn?.[$hasResources];
  }

  /** The styles that this one is based on, the furthest first, and then itself. */
  #chain(): Style[] {
    const chain: Style[] = [this];
    for (let base = this.basedOn; base; base = base.basedOn) {
      if (chain.includes(base)) {
        const names = [base, ...chain]
          .reverse()
          .map(({ targetType }) => `a style for ${targetType?.name ?? 'any element'}`);
        throw new Error(`These styles are based on each other: ${names.join(' → ')}.`);
      }
      if (this.targetType && base.targetType && !isSubclass(this.targetType, base.targetType)) {
        throw new Error(`A style for ${this.targetType.name} cannot be based on one for ${base.targetType.name}.`);
      }
      chain.unshift(base);
    }
    return chain;
  }
}
