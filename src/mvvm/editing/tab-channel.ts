/** What a page has and Node lacks. This layer compiles with no DOM types. */
interface Page extends Pick<EventTarget, 'addEventListener'> {
  readonly location?: { readonly href: string };
}

const page = globalThis as unknown as Page;

export const isInBrowser = (): boolean => page.location !== undefined;

export interface TabListener<Message> {
  heard(message: Message): void;
  /** The page is closing, or the browser is putting it to sleep. */
  suspended(): void;
  resumed(): void;
}

export interface TabChannel<Message> {
  post(message: Message): void;
  close(): void;
}

/** Reaches all else in this site's tabs that has opened a channel for the same address. Outside a browser there is none. */
export function openTabChannel<Message>(url: string, listener: TabListener<Message>): TabChannel<Message> | undefined {
  // A page with no address of its own, such as about:blank, can resolve no other.
  if (!page.location?.href.startsWith('http')) return undefined;
  const channel = new BroadcastChannel(`xamlet:events:${new URL(url, page.location.href).href}`);
  const closing = new AbortController();
  // The document gets `freeze` and `resume`, which do not bubble.
  const options = { capture: true, signal: closing.signal };
  for (const type of ['pagehide', 'freeze']) page.addEventListener(type, () => listener.suspended(), options);
  for (const type of ['pageshow', 'resume']) page.addEventListener(type, () => listener.resumed(), options);
  channel.onmessage = (event) => listener.heard((event as { data: Message }).data);
  return {
    post: (message) => channel.postMessage(message),
    close() {
      closing.abort();
      channel.close();
    },
  };
}
