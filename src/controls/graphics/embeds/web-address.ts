import { resolveProjectUri } from '../../../media/index.js';

/** The address to give the browser. Throws for one that could run code in the page, or reach the person's files. */
export function checkedWebAddress(uri: string, moreSchemes: readonly string[] = []): string {
  const address = resolveProjectUri(uri.trim());
  // The browser's own parser decides, since it overlooks tabs and control characters in a scheme.
  const scheme = URL.canParse(address, 'https://example.invalid')
    ? new URL(address, 'https://example.invalid').protocol.slice(0, -1)
    : '';
  const schemes = ['http', 'https', ...moreSchemes];
  if (schemes.includes(scheme) || address === 'about:blank') return address;
  throw new Error(`'${uri}' cannot be opened. An address must be relative, or begin with ${schemes.join(', ')}.`);
}
