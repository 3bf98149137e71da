import type { AriaAttributes } from '../rendering/semantics.js';

/** The on-screen keyboard that suits each of WPF's input scopes. */
const KEYBOARDS: readonly [RegExp, string][] = [
  [/^Url/, 'url'],
  [/^Email/, 'email'],
  [/^Telephone/, 'tel'],
  [/^(Digits|PostalCode)/, 'numeric'],
  [/^(Number|Currency)/, 'decimal'],
];

export function describeInputScope(scope: string): AriaAttributes {
  return { inputmode: KEYBOARDS.find(([name]) => name.test(scope))?.[1] };
}
