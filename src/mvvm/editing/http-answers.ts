// Tells a record server's answers from those of whatever stands in front of it.

const MAX_REASON_LENGTH = 500;
const ASKS_TO_SIGN_IN = new Set([401, 403, 407, 511]);

/** A request was answered by a web page, as a gateway does once a sign-in has expired. */
export class SignInPageError extends Error {
  constructor(status?: number) {
    const lead = status ? `The server answered ${status}, with` : 'The server answered with';
    super(`${lead} a web page, probably a sign-in page. Sign in again in another tab, or check the store's address.`);
  }
}

export function hasType({ headers }: Response, type: RegExp): boolean {
  return type.test(headers.get('Content-Type') ?? '');
}

/** The type alone does not tell, since some servers call any text HTML, even their "OK". */
export function isWebPage(response: Response, text: string): boolean {
  return /^\s*<(!doctype )?html/i.test(text) || (hasType(response, /html/i) && /<[a-z]/i.test(text));
}

/** Whether redirects have led away from what `url` names, and not just to its new place. */
export function isDiverted(response: Response, url: string): boolean {
  const lastName = (address: string): string | undefined => /([^/]*)\/?$/.exec(address.replace(/[?#].*/, ''))?.[1];
  return response.redirected && lastName(response.url) !== lastName(url);
}

/** The error for an answer with a status of failure. */
export async function failureOf(response: Response, url: string): Promise<Error> {
  const { status } = response;
  const text = await response.text();
  if (isWebPage(response, text) && (ASKS_TO_SIGN_IN.has(status) || isDiverted(response, url)))
    return new SignInPageError(status);
  const given = hasType(response, /^text\/plain/i) ? text.slice(0, MAX_REASON_LENGTH) : '';
  const reason = given || (status === 507 ? 'Its storage is full.' : '');
  return new Error(`The server answered ${status}. ${reason}`.trim());
}
