import type { Class, XamlDescription } from '../../properties/index.js';
import type { LogicalElement } from '../elements/logical-element.js';
import type { UIElement } from '../elements/ui-element.js';
import { $findResource, $hasResources, $rules, $styling } from '../internals.js';
import { ResourceDictionary } from '../resources/resource-dictionary.js';
import { RuleSet } from './rule-set.js';
import { TriggerBase } from './triggers.js';

/** One copy of a template's content. Its bindings wait for `start`, so that they first run in their final place. */
export interface TemplateInstance {
  readonly root: UIElement;
  readonly names: Map<string, unknown>;
  start(): void;
}

/** The elements inside a template's tag, which are built anew for each use. */
export class TemplateContent {
  constructor(readonly build: (templatedParent: LogicalElement | null) => TemplateInstance | undefined) {}

  /** One element, made by code. `start` runs once it is in the tree. */
  static of<Root extends UIElement>(create: () => Root, start?: (root: Root) => void): TemplateContent {
    return new TemplateContent((templatedParent) => {
      const root = Object.assign(create(), { templatedParent });
      return { root, names: new Map(), start: () => start?.(root) };
    });
  }
}

/** A tree of elements to be built for each element that uses it. */
export abstract class FrameworkTemplate {
  static readonly xaml: XamlDescription = {
    content: 'VisualTree',
    members: { VisualTree: TemplateContent, Triggers: { listOf: TriggerBase }, Resources: ResourceDictionary },
  };

  readonly triggers: TriggerBase[] = [];
  /** @internal */
  visualTree: TemplateContent | undefined;
  #resources: ResourceDictionary | undefined;
  #rules: RuleSet | undefined;

  get resources(): ResourceDictionary {
    return (this.#resources ??= new ResourceDictionary());
  }

  set resources(dictionary: ResourceDictionary) {
    this.#resources = dictionary;
  }

  get hasContent(): boolean {
    return this.visualTree !== undefined;
  }

  /** Builds a copy of the content that belongs to no control. */
  loadContent(): UIElement | null {
    const instance = this.visualTree?.build(null);
    instance?.start();
    return instance?.root ?? null;
  }

  /** The part with this name in the copy that was built for `templatedParent`, or null. */
  findName<T = UIElement>(name: string, templatedParent: LogicalElement): T | null {
    const styling = templatedParent[$styling];
    return styling?.template === this ? ((styling.templateNames?.get(name) as T | undefined) ?? null) : null;
  }

  /** @internal */
  get [$rules](): RuleSet {
    return (this.#rules ??= new RuleSet([], Object.freeze(this.triggers)));
  }

  /** @internal */
  get [$hasResources](): boolean {
    return !!this.#resources;
  }

  /** @internal */
  [$findResource](key: unknown): unknown {
    return this.#resources?.get(key);
  }
}

/** What a control looks like. */
export class ControlTemplate extends FrameworkTemplate {
  static override readonly xaml: XamlDescription = { members: { TargetType: Function }, essential: ['TargetType'] };

  targetType: Class | null = null;
}

/** What an item of data looks like. With a DataType and no key, it applies to every instance of that class. */
export class DataTemplate extends FrameworkTemplate {
  static override readonly xaml: XamlDescription = { members: { DataType: Function }, implicitKey: 'DataType' };

  dataType: Class | null = null;
}

/** The panel that an ItemsControl lays its items out in. */
export class ItemsPanelTemplate extends FrameworkTemplate {}

/** Chooses a template for each item. Null leaves the choice to the item's class. */
export abstract class DataTemplateSelector {
  abstract selectTemplate(item: unknown, container: UIElement): DataTemplate | null;
}
