import type { SourceText } from '../../syntax/index.js';

/** Parses a file of JSON. Throws a `XamlError` at the first fault. */
export function parseJson(source: SourceText): unknown {
  const { text } = source;
  try {
    return JSON.parse(text);
  } catch {
    const offset = faultOffset(text);
    const found = /^(?:\w+|.)/su.exec(text.slice(offset))?.[0];
    throw source.error(
      offset,
      found === undefined
        ? 'The JSON ends too soon. Close each {, [ and ".'
        : `${JSON.stringify(found)} cannot stand here. JSON has double quotes, no comments and no trailing commas.`,
    );
  }
}

function datesIn(json: unknown): unknown[] {
  if (typeof json !== 'object' || json === null) return [];
  return '$date' in json ? [json.$date] : Object.values(json).flatMap(datesIn);
}

/** JSON has no dates, so `{"$date": "2020-03-04"}` is one. Any other order of day and month would be a guess. */
export function checkDates(source: SourceText, json: unknown): void {
  const isIso = (date: unknown): boolean =>
    typeof date === 'string' && /^\d{4}-\d\d-\d\d([T ]|$)/.test(date) && !Number.isNaN(Date.parse(date));
  const wrong = JSON.stringify(datesIn(json).find((date) => !isIso(date))) as string | undefined;
  const advice = 'Write one such as "2020-03-04" or "2020-03-04T05:06:07".';
  if (wrong) throw source.error(Math.max(0, source.text.indexOf(wrong)), `${wrong} is not a $date. ${advice}`);
}

/** The length of the longest start of the text that could go on to be JSON. The parser's messages do not all give it. */
function faultOffset(text: string): number {
  let [low, high] = [0, text.length];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (couldBeginJson(text.slice(0, middle))) low = middle;
    else high = middle - 1;
  }
  return low;
}

function couldBeginJson(start: string): boolean {
  try {
    JSON.parse(start);
    return true;
  } catch (error) {
    const { message } = error as SyntaxError;
    return message.startsWith('Unexpected end') || new RegExp(`at position ${start.length}\\b`).test(message);
  }
}
