export { formatComposite } from './composite-format.js';
export { CultureInfo } from './culture-info.js';
export { parseDate } from './dates/parse-date.js';
export { formatValue } from './format-value.js';
export * from './internals.js';
export { parseNumber } from './numbers/parse-number.js';
export { parseTimeSpan, TimeSpan } from './time-spans/time-span.js';
export { cached } from './cached.js';
