import { Signal, type Subscription } from '../../reactive/index.js';
import { unwrap, wrap } from './envelope.js';
import { followEventStream } from './event-stream.js';
import { RecordStore, type StoredRecord } from './record-store.js';
import { RecordWatchers } from './record-watchers.js';

export interface HttpStoreOptions {
  /** Makes each request in place of the global `fetch`. This is the place to add credentials. */
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

/** Keeps records on a server: ETags for versions, conditional PUTs for saves, and server-sent events for changes. */
export class HttpStore extends RecordStore {
  readonly #url: string;
  readonly #fetch: (url: string, init: RequestInit) => Promise<Response>;
  readonly #watchers = new RecordWatchers(() => this.#listen());
  readonly #isConnected = new Signal(false);

  /** Each record is at `url/id`, and the events are at `url` itself. */
  constructor(url: string, options: HttpStoreOptions = {}) {
    super();
    this.#url = url.replace(/\/$/, '');
    this.#fetch = (address, init) => (options.fetch ?? fetch)(address, init);
  }

  /** Whether others' changes are arriving. Observable. */
  get isConnected(): boolean {
    return this.#isConnected.value;
  }

  override async load(id: string, signal?: AbortSignal): Promise<StoredRecord | undefined> {
    const response = await this.#request(this.#urlOf(id), { signal, headers: { Accept: 'application/json' } }, 404);
    const text = await response.text();
    return response.ok ? { value: unwrap(id, parsed(text)), version: versionIn(response) } : undefined;
  }

  override async save(
    id: string,
    value: unknown,
    expected: string | undefined,
    signal?: AbortSignal,
  ): Promise<string | undefined> {
    const condition = expected === undefined ? ['If-None-Match', '*'] : ['If-Match', expected];
    const headers = Object.fromEntries([['Content-Type', 'application/json'], condition]);
    const body = JSON.stringify(wrap(value));
    const response = await this.#request(this.#urlOf(id), { method: 'PUT', headers, body, signal }, 412);
    await response.text();
    return response.ok ? versionIn(response) : undefined;
  }

  override watch(id: string, changed: (version?: string) => void): Subscription {
    return this.#watchers.add(id, changed);
  }

  /** One stream serves all the records, since a browser opens only a few connections to one server. */
  #listen(): () => void {
    return followEventStream({
      request: (signal) => this.#request(this.#url, { signal, headers: { Accept: 'text/event-stream' } }),
      connectionChanged: (isConnected) => {
        this.#isConnected.value = isConnected;
        if (isConnected) this.#watchers.tellAll();
      },
      received: (data) => {
        const { id, version } = Object(parsed(data)) as Record<string, unknown>;
        if (typeof id === 'string' && typeof version === 'string') this.#watchers.tell(id, version);
        else this.#watchers.tellAll();
      },
    });
  }

  #urlOf(id: string): string {
    if (/^\.{0,2}$/.test(id)) throw new Error(`'${id}' cannot be the id of a record, since a URL cannot hold it.`);
    return `${this.#url}/${encodeURIComponent(id)}`;
  }

  /** Throws for any status of failure but the one that is `allowed`. */
  async #request(url: string, init: RequestInit, allowed?: number): Promise<Response> {
    const response = await this.#fetch(url, { cache: 'no-store', ...init } as RequestInit).catch((error: unknown) => {
      throw error instanceof TypeError ? new Error('The server could not be reached.', { cause: error }) : error;
    });
    if (response.ok || response.status === allowed) return response;
    const text = await response.text();
    const reason = response.headers.get('Content-Type')?.startsWith('text/plain') ? text.slice(0, 500) : '';
    throw new Error(`The server answered ${response.status}. ${reason}`.trim());
  }
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function versionIn({ headers }: Response): string {
  const version = headers.get('ETag');
  if (version && !version.startsWith('W/')) return version;
  throw new Error('The server sent no strong ETag. From another origin, it must also expose that header.');
}
