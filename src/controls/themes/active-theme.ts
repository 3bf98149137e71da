import type { Style } from '../../framework/index.js';

export const activeTheme = { isFluent: false };

/**
 * A class's default style in the theme that is in force. A Fluent style gives only what differs from the default one,
 * unless it names a base of its own.
 */
export function byTheme(standard: () => Style, fluent: () => Style): () => Style {
  return () => {
    if (!activeTheme.isFluent) return standard();
    const style = fluent();
    if (style.basedOn) return style;
    // A style is built once, and the default one must not find Fluent ones to be based on.
    activeTheme.isFluent = false;
    style.basedOn = standard();
    activeTheme.isFluent = true;
    return style;
  };
}
