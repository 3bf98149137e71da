const RULES = `
.xamlet { position: relative; overflow: clip; outline: 0; white-space: pre; direction: ltr; text-align: left; cursor: default;
  -webkit-user-select: none; user-select: none; touch-action: manipulation; -webkit-tap-highlight-color: transparent;
  font-kerning: normal; letter-spacing: normal; text-size-adjust: none; }
.xamlet * { position: absolute; box-sizing: border-box; transform-origin: 0 0; outline: 0; scrollbar-width: none;
  font-variant-ligatures: none !important; text-rendering: geometricPrecision; }
.xamlet svg { left: 0; top: 0; width: 1px; height: 1px; overflow: visible; }
.xamlet text { white-space: pre; }
.xamlet img { width: 100%; height: 100%; }
.xamlet input, .xamlet textarea { height: 100%; margin: 0; border: 0; background: none; resize: none; cursor: text;
  -webkit-user-select: text; user-select: text; }
.xamlet [data-bars] { scrollbar-width: auto; }
.xamlet [data-bars]::-webkit-scrollbar { width: 17px; height: 17px; background: #f0f0f0; }
.xamlet [data-bars]::-webkit-scrollbar-thumb { background: #cdcdcd; }
.xamlet [data-ring]:focus-visible { outline: 1px dotted black; outline-offset: -3px; }
`;

let sheet: CSSStyleSheet | undefined;

/** Enough for an application's styles. Past it, looks come from data or from an animation, and are rarely seen twice. */
const MAX_CLASSES = 1000;
const classes = new Map<string, string>();

/** A class with these declarations, which the browser then parses once for all the nodes that have them. */
export function classFor(declarations: string): string | undefined {
  let name = classes.get(declarations);
  if (name || !sheet || classes.size >= MAX_CLASSES) return name;
  classes.set(declarations, (name = `xamlet-${classes.size}`));
  sheet.insertRule(`.xamlet .${name}{${declarations}}`, sheet.cssRules.length);
  return name;
}

/** A constructed sheet, unlike a style element, needs no exception in a Content-Security-Policy. */
export function adoptStyleSheet(container: HTMLElement): void {
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(RULES);
  const root = container.getRootNode() instanceof ShadowRoot ? (container.getRootNode() as ShadowRoot) : document;
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
