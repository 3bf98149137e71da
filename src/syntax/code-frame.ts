import type { SourceText } from './source-text.js';
import type { SourceLocation } from './xaml-error.js';

const LINES_AROUND = 2;

/** The numbered lines around a place, with a caret under it. */
export function codeFrame({ text }: SourceText, { line, column }: SourceLocation): string {
  const first = Math.max(1, line - LINES_AROUND);
  const width = String(line + LINES_AROUND).length;
  return text
    .split(/\r\n?|\n/)
    .slice(first - 1, line + LINES_AROUND)
    .flatMap((written, index) => {
      const row = `${String(first + index).padStart(width)} | ${written.replaceAll('\t', ' ')}`;
      return first + index === line ? [row, `${' '.repeat(width)} | ${'^'.padStart(column)}`] : [row];
    })
    .join('\n');
}
