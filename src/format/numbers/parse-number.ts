import type { CultureInfo } from '../culture-info.js';
import { currencySymbols, type NumberSymbols, plainSymbols } from './number-symbols.js';

/**
 * Reads a number as a person types it, or as a standard format wrote it: with group separators, an exponent, a currency
 * symbol, a sign on either side or parentheses. Gives undefined for anything else.
 */
export function parseNumber(text: string, culture: CultureInfo): number | undefined {
  // Intl marks the direction of signs in right-to-left cultures, and some cultures have a minus sign of their own.
  const plain = text
    .replace(/[\u061c\u200e\u200f]/g, '')
    .replace(/−/g, '-')
    .trim();
  if (/^nan$/i.test(plain)) return NaN;
  if (/^[+-]?(∞|infinity)$/i.test(plain)) return plain.startsWith('-') ? -Infinity : Infinity;
  return read(plain, plainSymbols(culture.name)) ?? read(plain, currencySymbols(culture.name));
}

function read(text: string, { unit, decimal, group }: NumberSymbols): number | undefined {
  const [, before, body, exponent = '', after] =
    /^([(+-]?)\s*([\d.,][\d.,'’\s]*)(e[+-]?\d+)?([)+-]?)$/i.exec(text.replace(unit, '').trim()) ?? [];
  const signs = `${before}${after}`;
  if (!body || !/^([+-]?|\(\))$/.test(signs)) return undefined;
  const [whole, ...fraction] = body.trim().split(decimal);
  // A keyboard has only the plain space and apostrophe, not the ones that cultures group with.
  const separator = /\s/.test(group) ? /\s/g : /['’]/.test(group) ? /['’]/g : group;
  const number = [whole!.replaceAll(separator, ''), ...fraction].join('.');
  if (!/^(\d+\.?|\d*\.\d+)$/.test(number) || /^\D/.test(whole!) || (whole!.includes('.') && group !== '.'))
    return undefined;
  return Number(number + exponent) * (/[-(]/.test(signs) ? -1 : 1);
}
