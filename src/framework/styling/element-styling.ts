import {
  type Class,
  type DependencyProperty,
  type SuppliedValue,
  typeNameOf,
  unsetValue,
} from '../../properties/index.js';
import type { LogicalElement } from '../elements/logical-element.js';
import type { UIElement } from '../elements/ui-element.js';
import type { HandlerEntry } from '../events/routed-event.js';
import {
  $defaultStyle,
  $findResource,
  $hasResources,
  $rules,
  $standsIn,
  $styleKey,
  $styling,
  $surroundingsChanged,
  $takesOuterImplicitStyle,
  $themeStyle,
} from '../internals.js';
import { findInTree, globalResources } from '../resources/resource-lookup.js';
import { countParts } from '../tree/runaway.js';
import { AppliedRules } from './applied-rules.js';
import { Style } from './style.js';
import type { FrameworkTemplate } from './templates.js';

type ElementClass = typeof LogicalElement;

/** The default style of the nearest class that has one, in Generic.xaml or built in. */
export function themeStyleOf(type: ElementClass): Style | undefined {
  const { generic } = globalResources;
  for (let level = type; generic && $themeStyle in level; level = Object.getPrototypeOf(level)) {
    const style = generic.get(level);
    if (style instanceof Style) return style;
    if (Object.hasOwn(level, $defaultStyle)) break;
  }
  return type[$defaultStyle]?.();
}

/** Looks up an element's implicit and default styles, which depend on its place in the tree. */
export function restyle(element: LogicalElement): void {
  const type = element.constructor as ElementClass;
  const found = findInTree(
    element,
    element[$styleKey],
    element[$takesOuterImplicitStyle] ? null : element.templatedParent,
  );
  const implicit = found instanceof Style ? found : undefined;
  if (implicit || element[$styling] || themeStyleOf(type)) ElementStyling.of(element).update(implicit);
}

/** The styles and the template in force on one element, which supply the values that it has not set itself. */
export class ElementStyling {
  template: FrameworkTemplate | undefined;
  templateNames: ReadonlyMap<string, unknown> | undefined;
  /** About how many elements the templates of its parts, and of theirs, have made. */
  partCount = 0;
  /** Changes the class's default style for this element, as a tool bar does for its buttons. */
  adaptTheme: ((theme: Style) => Style) | undefined;
  #implicit: Style | undefined;
  #style: Style | undefined;
  #theme: Style | undefined;
  #styleRules: AppliedRules | undefined;
  #themeRules: AppliedRules | undefined;
  #templateRules: AppliedRules | undefined;

  private constructor(private readonly element: LogicalElement) {}

  static of(element: LogicalElement): ElementStyling {
    return (element[$styling] ??= new ElementStyling(element));
  }

  get handlers(): readonly HandlerEntry[] | undefined {
    return this.#styleRules?.rules.handlers;
  }

  /** The value with the highest precedence below the local one and those of the template that made the element. */
  supply(property: DependencyProperty, templated: unknown): SuppliedValue | undefined {
    if (templated !== unsetValue) return undefined;
    if (property === this.#type.styleProperty)
      return this.#implicit && { value: this.#implicit, source: 'ImplicitStyleReference' };
    const style = this.#styleRules?.ruleFor(property, '');
    if (style?.isTriggered) return { value: style.value, source: 'StyleTrigger' };
    const template = this.#templateRules?.ruleFor(property, '');
    if (template) return { value: template.value, source: 'TemplateTrigger' };
    if (style) return { value: style.value, source: 'Style' };
    const theme = this.#themeRules?.ruleFor(property, '');
    return theme && { value: theme.value, source: theme.isTriggered ? 'DefaultStyleTrigger' : 'DefaultStyle' };
  }

  /** What the template's triggers set on one of its parts. */
  supplyToPart(part: LogicalElement, property: DependencyProperty): SuppliedValue | undefined {
    const rules = this.#templateRules;
    if (!rules?.rules.byProperty.has(property) || rules.names?.get(part.name) !== part) return undefined;
    const rule = rules.ruleFor(property, part.name);
    return rule && { value: rule.value, source: 'ParentTemplateTrigger' };
  }

  findResource(key: unknown): unknown {
    let value = this.#style?.[$findResource](key);
    if (value === undefined) value = this.#theme?.[$findResource](key);
    return value === undefined ? this.template?.[$findResource](key) : value;
  }

  update(implicit: Style | undefined): void {
    if (implicit !== this.#implicit) {
      this.#implicit = implicit;
      this.element.xamletStore.refresh(this.#type.styleProperty);
    }
    this.applyTheme();
  }

  styleChanged(): void {
    const { element } = this;
    const style = element.style ?? undefined;
    if (style) checkTarget('style', style.targetType, element);
    const [before, hadResources] = [this.#styleRules, this.#style?.[$hasResources]];
    this.#styleRules = style && new AppliedRules(style[$rules], element, undefined);
    this.#style = style;
    switchRules(before, this.#styleRules);
    if (hadResources || style?.[$hasResources]) element[$surroundingsChanged]();
  }

  applyTheme(): void {
    let theme = this.element.overridesDefaultStyle ? undefined : themeStyleOf(this.#type);
    theme &&= this.adaptTheme?.(theme) ?? theme;
    if (theme === this.#theme) return;
    const before = this.#themeRules;
    this.#themeRules = theme && new AppliedRules(theme[$rules], this.element, undefined);
    this.#theme = theme;
    switchRules(before, this.#themeRules);
  }

  applyTemplate(template: FrameworkTemplate, attach: (root: UIElement) => void): void {
    const { element } = this;
    if ('targetType' in template) checkTarget('template', template.targetType as Class | null, element);
    const instance = template.visualTree!.build(element);
    if (!instance) return;
    countParts(element, template, instance.root);
    this.template = template;
    this.templateNames = instance.names;
    if (template[$hasResources]) element[$surroundingsChanged]();
    attach(instance.root);
    instance.start();
    if (template.triggers.length === 0) return;
    this.#templateRules = new AppliedRules(template[$rules], element, instance.names);
    this.#templateRules.start();
  }

  discardTemplate(): void {
    const [before, hadResources] = [this.#templateRules, this.template?.[$hasResources]];
    this.template = this.templateNames = this.#templateRules = undefined;
    switchRules(before, undefined);
    if (hadResources) this.element[$surroundingsChanged]();
  }

  suspend(): void {
    for (const rules of [this.#styleRules, this.#themeRules, this.#templateRules]) rules?.stop();
  }

  resume(): void {
    for (const rules of [this.#styleRules, this.#themeRules, this.#templateRules]) rules?.start();
  }

  get #type(): ElementClass {
    return this.element.constructor as ElementClass;
  }
}

function switchRules(before: AppliedRules | undefined, after: AppliedRules | undefined): void {
  before?.stop();
  before?.subscriptions?.forEach((each) => each.dispose());
  after?.refreshAll();
  after?.start();
  before?.refreshAll();
}

function checkTarget(kind: string, targetType: Class | null, element: LogicalElement): void {
  if (!targetType || element instanceof targetType || element[$standsIn]) return;
  throw new Error(
    `A ${kind} for ${targetType.name} cannot be used on a ${typeNameOf(element)}. Change its TargetType.`,
  );
}
