import type { CultureInfo } from './culture-info.js';
import { formatDate } from './dates/format-date.js';
import type { ExactValue } from './exact-value.js';
import { $formatted } from './internals.js';
import { formatNumber } from './numbers/format-number.js';

/**
 * Writes a number, a Decimal, a date (a Date in local time) or a time in a .NET format, such as `N2` or `yyyy-MM-dd`.
 * Other values ignore the format. Throws if the format is not valid for the value.
 */
export function formatValue(value: unknown, format: string | undefined, culture: CultureInfo): string {
  if (typeof value === 'number' || typeof value === 'bigint') return formatNumber(value, format || 'G', culture.name);
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (value instanceof Date && !Number.isNaN(+value)) return formatDate(value, format || 'G', culture.name);
  const own = (value as Partial<ExactValue> | null | undefined)?.[$formatted]?.(format ?? '', culture.name);
  if (own !== undefined) return own;
  // oxlint-disable-next-line typescript/no-base-to-string -- an object shows whatever its own toString gives
  return String(value ?? '');
}
