/** Gives the page for an address. The parameters are the parts that its pattern marks with a colon. */
export type Route<Page> = (parameters: Readonly<Record<string, string>>) => Page;

/** By pattern, such as `orders/:id`. The first is also that of the empty address, and so must take no parameters. */
export type Routes<Page> = Readonly<Record<string, Route<Page>>>;

/** The way to the page of an address, if a pattern matches it. */
export function matchRoute<Page>(routes: Routes<Page>, address: string): (() => Page) | undefined {
  const parts = address.split('/');
  for (const [pattern, route] of Object.entries(routes)) {
    const wanted = pattern.split('/');
    const fits = (part: string, at: number): boolean => (part.startsWith(':') ? !!parts[at] : part === parts[at]);
    if (wanted.length !== parts.length || !wanted.every(fits)) continue;
    const named = wanted.flatMap((part, at) => (part.startsWith(':') ? [[part.slice(1), decoded(parts[at]!)]] : []));
    return () => route(Object.fromEntries(named));
  }
  return undefined;
}

/** An address may have been typed, so a stray % stays as it is. */
function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
