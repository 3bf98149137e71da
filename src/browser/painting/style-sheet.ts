const RULES = `
.xamlet { position: relative; overflow: clip; outline: 0; white-space: pre; direction: ltr; text-align: left; cursor: default;
  -webkit-user-select: none; user-select: none; touch-action: manipulation; -webkit-tap-highlight-color: transparent;
  font-kerning: normal; letter-spacing: normal; text-size-adjust: none; }
.xamlet * { position: absolute; box-sizing: border-box; transform-origin: 0 0; outline: 0; scrollbar-width: none;
  font-variant-ligatures: none !important; text-rendering: geometricPrecision; }
.xamlet svg { left: 0; top: 0; width: 1px; height: 1px; overflow: visible; }
.xamlet img { width: 100%; height: 100%; }
.xamlet input, .xamlet textarea { height: 100%; margin: 0; border: 0; background: none; resize: none; cursor: text;
  -webkit-user-select: text; user-select: text; }
.xamlet [data-ring]:focus-visible { outline: 1px dotted black; outline-offset: -3px; }
`;

let sheet: CSSStyleSheet | undefined;

/** A constructed sheet, unlike a style element, needs no exception in a Content-Security-Policy. */
export function adoptStyleSheet(container: HTMLElement): void {
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(RULES);
  const root = container.getRootNode() instanceof ShadowRoot ? (container.getRootNode() as ShadowRoot) : document;
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
