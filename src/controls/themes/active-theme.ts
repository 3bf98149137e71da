import type { Style } from '../../framework/index.js';
import { Signal } from '../../reactive/index.js';

/** Builds a style on first use, and gives the same one from then on. */
export type StyleMaker = () => Style;

type StyleFetcher = () => Promise<{ readonly default: StyleMaker }>;

export const activeTheme = { isFluent: false };

/** The Fluent twin of each default style. */
const fluentStyles = new Map<StyleMaker, StyleMaker>();
/** The default styles whose twins have not been downloaded. */
export const lateStyles = new Map<StyleMaker, StyleFetcher>();
/** Goes up when a control with such a style is loaded. */
export const lateStylesAdded = new Signal(0);

export function provideFluentStyle(standard: StyleMaker, fluent: StyleMaker): void {
  fluentStyles.set(standard, fluent);
  lateStyles.delete(standard);
}

/** A class's default style in the theme that is in force. */
export function byTheme(standard: StyleMaker, fluent: StyleMaker): StyleMaker {
  provideFluentStyle(standard, fluent);
  return () => styleInForce(standard);
}

/** The same, for a build in which Fluent is downloaded when a ThemeMode is first set. */
export function byThemeOnDemand(standard: StyleMaker, fetch: StyleFetcher): StyleMaker {
  lateStyles.set(standard, fetch);
  lateStylesAdded.value++;
  return () => styleInForce(standard);
}

/** A Fluent style gives only what differs from the default one, unless it names a base of its own. */
function styleInForce(standard: StyleMaker): Style {
  const style = activeTheme.isFluent && fluentStyles.get(standard)?.();
  if (!style) return standard();
  if (style.basedOn) return style;
  // A style is built once, and the default one must not find Fluent ones to be based on.
  activeTheme.isFluent = false;
  style.basedOn = standard();
  activeTheme.isFluent = true;
  return style;
}
