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
