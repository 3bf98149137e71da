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
.xamlet [data-ring]:focus-visible { outline: 1px dotted; outline-offset: -3px; }
.xamlet [data-selectable] { -webkit-user-select: text; user-select: text; }
.xamlet [data-drag] { touch-action: none; }
.xamlet [data-shadow] { filter: drop-shadow(0 3px 5px #0004); }
.xamlet [popover] { position: fixed; inset: auto; border: 0; padding: 0; overflow: visible; background: none; color: inherit; }
@keyframes xamlet-fade { from { opacity: 0; } }
@keyframes xamlet-sweep { from { translate: -100%; } to { translate: 400%; } }
@media (prefers-reduced-motion: no-preference) {
  .xamlet [data-motion=fade] { animation: xamlet-fade 0.15s; }
  .xamlet [data-motion=sweep] { animation: xamlet-sweep 2s linear infinite; }
}
@media (forced-colors: active) {
  .xamlet * { outline-style: solid; outline-offset: -1px; }
  .xamlet [data-glyph] path { stroke: CanvasText; }
  .xamlet [aria-disabled] * { color: GrayText; }
  .xamlet :is([aria-selected=true], [aria-pressed=true], [data-fill]) { outline: 3px solid Highlight; outline-offset: -3px; }
  .xamlet :focus-visible { outline: 2px dashed !important; }
}
`;

let sheet: CSSStyleSheet | undefined;

export function styleSheet(): CSSStyleSheet {
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(RULES);
  return sheet;
}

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
  const sheet = styleSheet();
  const root = container.getRootNode() as Document | ShadowRoot;
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
