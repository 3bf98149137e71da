import {
  describeValue,
  interfaceType,
  type PropertyType,
  unsetValue,
  type XamlDescription,
} from '../../properties/index.js';
import { $convertFrom, declaredTypes } from '../../format/index.js';
import { Signal, untracked } from '../../reactive/index.js';
import { memberKey, suggest } from '../../syntax/index.js';
import { LogicalElement } from '../elements/logical-element.js';
import {
  $converted,
  $cultureAt,
  $describeFailure,
  $find,
  $readSource,
  $setsDataContext,
  $slots,
  $sourceValues,
  $steps,
  $trackPlace,
  $treeParent,
} from '../internals.js';
import { contextElement, namesAround } from '../tree/context-element.js';
import { BindingBase } from './binding-base.js';
import { doNothing } from './binding-enums.js';
import type { BindingSite, SourceSlot } from './binding-site.js';
import { convertValue, typeOfValue } from './conversion.js';
import { converterType, type ValueConverter } from './converters.js';
import { currencyOf } from './default-views.js';
import { convertForMember, NO_TEXT } from './member-conversion.js';
import { absent, describeAbsence, propertyAt, readStep } from './path-access.js';
import { type PathStep, PropertyPath } from './property-path.js';
import type { RelativeSource } from './relative-source.js';
import { sourceUpdatedEvent, targetUpdatedEvent } from './transfer-events.js';
import { isXmlSource, selectXml } from './xml-source.js';

/** A resource that stands for other data, as a CollectionViewSource stands for its view. */
export const providedData: unique symbol = Symbol('providedData');

const EMPTY_PATH = new PropertyPath();
const settlements = new WeakMap<Promise<unknown>, Signal<() => unknown>>();

/** What a promise has resolved to, tracked. Until then it is `unsetValue`. */
function settled(promise: Promise<unknown>): unknown {
  let outcome = settlements.get(promise);
  if (!outcome) {
    const signal = (outcome = new Signal<() => unknown>(() => unsetValue));
    settlements.set(promise, signal);
    promise.then(
      (value) => (signal.value = () => value),
      (error: unknown) =>
        (signal.value = () => {
          throw error;
        }),
    );
  }
  return outcome.value();
}

/** Keeps a property in step with a value found along a path. */
export class Binding extends BindingBase {
  static override readonly xaml: XamlDescription = {
    positional: ['Path'],
    members: {
      Path: PropertyPath,
      XPath: String,
      Source: Object,
      ElementName: String,
      RelativeSource: interfaceType<RelativeSource>('RelativeSource', $describeFailure),
      Converter: converterType,
      BindsDirectlyToSource: Boolean,
      IsAsync: Boolean,
    },
    essential: ['Path', 'XPath', 'Source', 'RelativeSource', 'Converter'],
  };
  /** A converter returns this to leave the target, or the source, as it is. */
  static readonly doNothing: typeof doNothing = doNothing;
  static readonly sourceUpdatedEvent = sourceUpdatedEvent;
  static readonly targetUpdatedEvent = targetUpdatedEvent;

  path: PropertyPath;
  /** Selects nodes of an XmlDataProvider's document. The path, if there is one, starts from them. */
  xPath: string | null = null;
  /** Without a source, an element name or a relative source, the path starts at the data context. */
  source: unknown = undefined;
  elementName: string | null = null;
  relativeSource: RelativeSource | null = null;
  converter: ValueConverter | null = null;
  /** Whether the path starts at a data provider itself, and not at its data. */
  bindsDirectlyToSource = false;
  /** A hint. A getter cannot run on another thread here; one that returns a promise is awaited in any case. */
  isAsync = false;

  constructor(path: string | PropertyPath = EMPTY_PATH, options?: Partial<Binding>) {
    super();
    this.path = typeof path === 'string' ? new PropertyPath(path) : path;
    Object.assign(this, options);
  }

  override toString(): string {
    if (this.xPath) return `{Binding XPath=${this.xPath}}`;
    return this.path.path ? `{Binding ${this.path.path}}` : '{Binding}';
  }

  /** @internal */
  override [$slots](site: BindingSite): SourceSlot[] {
    const [start, steps] = this.#route(site);
    const step = steps.at(-1);
    const holder = step && this.#follow(site, start, steps, steps.length - 1);
    return step && Object(holder) === holder ? [{ holder: holder as object, step }] : [];
  }

  /** @internal */
  protected override [$readSource](site: BindingSite, type: PropertyType): unknown {
    const [start, steps] = this.#route(site);
    const { length } = steps;
    const value = site.isOneTime
      ? untracked(() => this.#follow(site, start, steps, length))
      : this.#follow(site, start, steps, length);
    if (value === unsetValue) return value;
    if (value !== null && 'sourceType' in site) {
      const seen = (site.sourceType = typeOfValue(value));
      const last = steps.at(-1);
      if (last) last.seenType = (last.seenType ?? seen) === seen ? seen : String;
    }
    return this.converter ? this[$converted](site, this.converter, value, type) : value;
  }

  /** @internal */
  protected override [$sourceValues](site: BindingSite, value: unknown): [SourceSlot, unknown][] {
    const [slot] = this[$slots](site);
    if (!slot) return [];
    const { holder, step } = slot;
    const present = readStep(holder, step);
    if (present === absent || present === unsetValue) return [];
    const property = propertyAt(holder, step);
    const declared = (
      property ? [] : declaredTypes(holder, memberKey(holder, step.name) ?? step.name)
    ) as PropertyType[];
    const held = typeOfValue(present) ?? site.sourceType ?? (holder.constructor === Object ? step.seenType : undefined);
    const type = property?.type ?? held ?? declared.find((each) => typeof each === 'function') ?? Object;
    const culture = this[$cultureAt](site);
    const { converter } = this;
    if (converter && !converter.convertBack) return [];
    const converted = converter
      ? (converter.convertBack!(value, type, this.converterParameter, culture) ?? null)
      : value;
    if (converted === doNothing) return [];
    if (converted === unsetValue) throw new Error(`Value '${String(value)}' could not be converted.`);
    if (property) return [[slot, convertValue(converted, type, culture)]];
    if (declared.length > 0 && !declared.includes(Object))
      return [[slot, convertForMember(converted, declared, culture, present)]];
    // Such a member may take any type. So only text is converted for it, and what a control gives for a Decimal or the like.
    const isTyped = declared.length === 0 && site.property?.type === String;
    if (typeof converted === 'string' ? converter && !isTyped : converted === null || !($convertFrom in type))
      return [[slot, converted]];
    // An object in the member, or a format for it, shows that it does not hold text.
    const refuses = isTyped && type === Object && (held || /^[^{]+$|\{0[^}]*:/.test(this.stringFormat ?? ''));
    return [[slot, convertValue(converted, refuses ? NO_TEXT : type, culture, present)]];
  }

  /** Where the path starts and its steps, after the XPath if there is one. */
  #route(site: BindingSite): [start: unknown, steps: readonly PathStep[]] {
    const start = this.#start(site);
    const { [$steps]: steps } = this.path;
    if (!this.xPath || start === unsetValue) return [start, steps];
    const node = (currencyOf(Object(start)) ?? { currentItem: start }).currentItem;
    if (isXmlSource(node)) return node[selectXml](this.xPath, steps, site.property);
    if (node !== null) site.fail(this, `An XPath needs a node of an XmlDataProvider, and not ${describeValue(node)}.`);
    return [unsetValue, steps];
  }

  /** The object that the path starts at, or `unsetValue`. */
  #start(site: BindingSite): unknown {
    const first = this.path[$steps][0];
    if (first?.kind === 'member' && first.owner && memberKey(first.owner, first.name)) return first.owner;
    const source = this.source === undefined ? this.#find(site) : this.source;
    const provides =
      !this.bindsDirectlyToSource && typeof source === 'object' && source !== null && providedData in source;
    return provides ? source[providedData] : source;
  }

  #find(site: BindingSite): unknown {
    const { target, property } = site;
    const element = contextElement(target);
    if (this.relativeSource) {
      const found = this.relativeSource[$find](target, element);
      if (found === undefined) site.fail(this, this.relativeSource[$describeFailure]());
      return found === undefined ? unsetValue : found;
    }
    if (this.elementName) {
      element?.[$trackPlace]();
      const found = site.names?.get(this.elementName) ?? element?.findName(this.elementName);
      if (!found)
        site.fail(this, `Nothing is named '${this.elementName}'.${suggest(this.elementName, namesAround(element))}`);
      return found ?? unsetValue;
    }
    if (!element) return unsetValue;
    if (element !== target || !property || !element[$setsDataContext](property)) return element.dataContext;
    element[$trackPlace]();
    return element[$treeParent]?.getValue(LogicalElement.dataContextProperty) ?? null;
  }

  /** Takes `count` steps. A null on the way is no failure: the data is just not there yet. */
  #follow(site: BindingSite, start: unknown, steps: readonly PathStep[], count: number): unknown {
    let value = start;
    for (let index = 0; ; index++) {
      if (value instanceof Promise) value = settled(value);
      if (index === count) return value ?? null;
      if (value === null || value === undefined || value === unsetValue) return unsetValue;
      const step = steps[index]!;
      const holder = value;
      if ('holder' in site) site.holder = holder;
      value = readStep(holder, step);
      if (value === absent) {
        if (step.kind !== 'index') site.fail(this, describeAbsence(holder, step));
        return unsetValue;
      }
    }
  }
}
