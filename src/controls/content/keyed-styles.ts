import { $fallback, $findResource, ElementStyling, LogicalElement, ResourceKey, Style } from '../../framework/index.js';
import type { Class } from '../../properties/index.js';

/** A key for one of the styles in the resources of a default style. An application can define the key itself. */
export function styleKeyOf(owner: Class, theme: () => Style, name: string): ResourceKey {
  return new ResourceKey(`${owner.name}.${name}StyleKey`, () => theme()[$findResource](name));
}

const layers = new WeakMap<Style, Map<Style, Style>>();

/** `top` as if its furthest base were based on `bottom`. */
function layered(top: Style, bottom: Style): Style {
  const made = layers.get(top) ?? new Map<Style, Style>();
  if (!made.has(bottom)) {
    const style = new Style(null, top.basedOn ? layered(top.basedOn, bottom) : bottom);
    style.setters.push(...top.setters);
    style.triggers.push(...top.triggers);
    layers.set(top, made.set(bottom, style));
  }
  return made.get(bottom)!;
}

/**
 * Gives an item the look that its menu or bar has for its kind. As in WPF, that look becomes part of its default style,
 * and so lies beneath a style of its own, or one that the application defines under the key.
 */
export function styleByKey(item: LogicalElement, key: ResourceKey): void {
  const styling = ElementStyling.of(item);
  styling.adaptTheme = (theme) => layered(key[$fallback]!() as Style, theme);
  styling.applyTheme();
  if (!item.xamletStore.isGiven(LogicalElement.styleProperty))
    item.setResourceReference(LogicalElement.styleProperty, key);
}
