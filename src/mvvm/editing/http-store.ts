import { batch, Signal, type Subscription } from '../../reactive/index.js';
import { otherSpellings, versionOf } from './entity-tags.js';
import { unwrap, wrap } from './envelope.js';
import { failureOf, hasType, isDiverted, isWebPage, SignInPageError } from './http-answers.js';
import { RecordStore, type StoredRecord } from './record-store.js';
import { RecordWatchers } from './record-watchers.js';
import { SharedStream } from './shared-stream.js';
import { isInBrowser } from './tab-channel.js';

/** How often a store with credentials of its own loads its records, while the stream is one that others opened. */
const RELOAD_MILLISECONDS = 15_000;

export interface HttpStoreOptions {
  /** Makes each request in place of the global `fetch`. This is the place to add credentials. */
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

/** Keeps records on a server: ETags for versions, conditional PUTs for saves, and server-sent events for changes. */
export class HttpStore extends RecordStore {
  readonly #url: string;
  readonly #options: HttpStoreOptions;
  readonly #watchers = new RecordWatchers(() => this.#listen());
  readonly #isConnected = new Signal(false);

  /** Each record is at `url/id`, and the events are at `url` itself. */
  constructor(url: string, options: HttpStoreOptions = {}) {
    super();
    this.#url = url.replace(/\/$/, '');
    this.#options = options;
  }

  /** Whether others' changes are arriving. Observable. */
  get isConnected(): boolean {
    return this.#isConnected.value;
  }

  override async load(id: string, signal?: AbortSignal): Promise<StoredRecord | undefined> {
    const found = await this.#get(id, signal);
    return found && { value: found.value, version: versionOf(found.tag) };
  }

  override async save(
    id: string,
    value: unknown,
    expected: string | undefined,
    signal?: AbortSignal,
  ): Promise<string | undefined> {
    const body = JSON.stringify(wrap(value));
    const saved = await this.#put(id, body, expected, signal);
    if (saved !== undefined || expected === undefined) return saved;

    // Either someone else has saved, or the server does not know its ETag as it arrived here.
    const presentTag = async (): Promise<string | undefined> => {
      const found = await this.#get(id, signal).catch(() => undefined);
      return found && versionOf(found.tag) === expected ? found.tag : undefined;
    };
    const tag = await presentTag();
    if (tag === undefined) return undefined;
    for (const spelling of otherSpellings(tag)) {
      const version = await this.#put(id, body, spelling, signal);
      if (version !== undefined || (await presentTag()) === undefined) return version;
    }
    throw new Error(`The server refuses the record's own ETag, ${tag}. A proxy may be changing that header.`);
  }

  override watch(
    id: string,
    changed: (version?: string) => void,
    hindered?: (reason: string | null) => void,
  ): Subscription {
    return this.#watchers.add(id, changed, hindered);
  }

  async #get(id: string, signal: AbortSignal | undefined): Promise<{ value: unknown; tag: string } | undefined> {
    const url = this.#urlOf(id);
    const response = await this.#request(url, { signal, headers: { Accept: 'application/json' } }, 404);
    const text = await response.text();
    if (!response.ok) return undefined;
    const stored = parsed(text);
    if (stored === undefined && (hasType(response, /html/i) || isWebPage(response, text))) throw new SignInPageError();
    return { value: unwrap(id, stored), tag: tagOf(response) };
  }

  async #put(
    id: string,
    body: string,
    tag: string | undefined,
    signal: AbortSignal | undefined,
  ): Promise<string | undefined> {
    const url = this.#urlOf(id);
    const condition = tag === undefined ? ['If-None-Match', '*'] : ['If-Match', tag];
    const headers = Object.fromEntries([['Content-Type', 'application/json'], condition]);
    const response = await this.#request(url, { method: 'PUT', headers, body, signal }, 412);
    const text = await response.text();
    if (!response.ok) return undefined;
    // A page may well have an ETag, and would pass for a save.
    if (parsed(text) === undefined && (isWebPage(response, text) || (text && isDiverted(response, url))))
      throw new SignInPageError();
    return versionOf(tagOf(response));
  }

  /** One stream serves all the records, since a browser opens only a few connections to one server. */
  #listen(): () => void {
    let reloading: ReturnType<typeof setInterval> | undefined;
    const stream = new SharedStream(this.#url, {
      request: (signal) => this.#request(this.#url, { signal, headers: { Accept: 'text/event-stream' } }),
      connected: (isOwn) => {
        clearInterval(reloading);
        // A server may tell each user of different changes.
        if (!isOwn && this.#options.fetch) reloading = setInterval(() => this.#watchers.tellAll(), RELOAD_MILLISECONDS);
        batch(() => {
          this.#isConnected.value = true;
          this.#watchers.setHindrance(null);
        });
        this.#watchers.tellAll();
      },
      disconnected: (error) => {
        clearInterval(reloading);
        this.#isConnected.value = false;
        if (error instanceof SignInPageError) this.#watchers.setHindrance(error.message);
      },
      received: (data) => {
        const { id, version } = Object(parsed(data)) as Record<string, unknown>;
        if (typeof id === 'string' && typeof version === 'string') this.#watchers.tell(id, versionOf(version));
        else this.#watchers.tellAll();
      },
    });
    return () => stream.close();
  }

  #urlOf(id: string): string {
    if (/^\.{0,2}$/.test(id)) throw new Error(`'${id}' cannot be the id of a record, since a URL cannot hold it.`);
    return `${this.#url}/${encodeURIComponent(id)}`;
  }

  /** Throws for any status of failure but the one that is `allowed`. */
  async #request(url: string, init: RequestInit, allowed?: number): Promise<Response> {
    const response = await this.#fetch(url, init).catch(async (error: unknown) => {
      if (!(error instanceof TypeError)) throw error;
      if (await this.#redirects(url, init.signal)) throw new SignInPageError();
      throw new Error('The server could not be reached.', { cause: error });
    });
    const isDivertedToPage = isDiverted(response, url) && hasType(response, /html/i);
    if (response.ok || (response.status === allowed && !isDivertedToPage)) return response;
    throw await failureOf(response, url);
  }

  /** A browser reports a redirect to another site's sign-in page just as it does a server that is down. */
  async #redirects(url: string, signal: RequestInit['signal']): Promise<boolean> {
    if (!isInBrowser()) return false;
    const response = await this.#fetch(url, { signal, redirect: 'manual' }).catch(() => undefined);
    response?.body?.cancel().catch(() => {});
    return response?.type === 'opaqueredirect';
  }

  #fetch(url: string, init: RequestInit): Promise<Response> {
    return (this.#options.fetch ?? fetch)(url, { cache: 'no-store', ...init } as RequestInit);
  }
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function tagOf({ headers }: Response): string {
  const tag = headers.get('ETag');
  if (tag) return tag;
  throw new Error(
    'The server sent no strong ETag. A proxy must pass that header on, and a server on another origin must expose it.',
  );
}
