const LINES = { Underline: 'underline', Baseline: 'underline', OverLine: 'overline', Strikethrough: 'line-through' };

/** The value of CSS's `text-decoration`. */
export function decorationLines(locations: readonly (keyof typeof LINES)[]): string {
  return [...new Set(locations.map((each) => LINES[each]))].join(' ');
}
