import { cached } from './cached.js';
import type { CultureInfo } from './culture-info.js';
import { formatValue } from './format-value.js';
import { invalidFormat } from './invalid-format.js';

type Placeholder = [index: number, width: number, format: string | undefined];

const TOKEN = /\{\{|\}\}|\{(\d+) *(?:, *(-?\d{1,6}) *)?(?::([^{}]*))?\}|([{}])|[^{}]+/g;

const parseTemplate = /* @__PURE__ */ cached((template) =>
  [...template.matchAll(TOKEN)].map(([text, index, width = 0, format, stray]): Placeholder | string => {
    if (stray) invalidFormat(template, `'${stray}' is not doubled or in a placeholder`);
    return index ? [+index, +width, format] : text.replace(/([{}])\1/, '$1');
  }),
);

/** Fills the `{index,width:format}` placeholders of a template, as `String.Format` does. `{{` and `}}` are braces. */
export function formatComposite(template: string, values: readonly unknown[], culture: CultureInfo): string {
  let result = '';
  for (const part of parseTemplate(template)) {
    if (typeof part === 'string') {
      result += part;
    } else {
      const [index, width, format] = part;
      if (index >= values.length) invalidFormat(template, `there is no value for {${index}}`);
      result += formatValue(values[index], format, culture).padStart(width).padEnd(-width);
    }
  }
  return result;
}
