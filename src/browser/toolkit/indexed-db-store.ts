import { Feature } from '../../framework/index.js';
import { RecordStore, RecordWatchers, standardServices, type StoredRecord, unwrap, wrap } from '../../mvvm/index.js';
import type { Subscription } from '../../reactive/index.js';

const RECORDS = 'records';

type Row = { readonly version: string } | undefined;

/** Keeps records in the browser's IndexedDB, and tells the site's other tabs of each save. */
export class IndexedDbStore extends RecordStore {
  readonly #name: string;
  readonly #watchers = new RecordWatchers(() => this.#listen());
  #database: Promise<IDBDatabase> | undefined;

  /** Stores with the same name share their records. */
  constructor(name = 'xamlet') {
    super();
    this.#name = name;
  }

  override async load(id: string): Promise<StoredRecord | undefined> {
    const transaction = (await this.#open()).transaction(RECORDS);
    const request: IDBRequest<Row> = transaction.objectStore(RECORDS).get(id);
    await completion(transaction);
    return request.result && { value: unwrap(id, request.result), version: request.result.version };
  }

  override async save(
    id: string,
    value: unknown,
    expected: string | undefined,
    signal?: AbortSignal,
  ): Promise<string | undefined> {
    const database = await this.#open();
    signal?.throwIfAborted();
    // Random, so that a version from before the site's data was cleared matches nothing after it.
    const version = crypto.getRandomValues(new BigUint64Array(1))[0]!.toString(36);
    const transaction = database.transaction(RECORDS, 'readwrite', { durability: 'strict' });
    const records = transaction.objectStore(RECORDS);
    const present: IDBRequest<Row> = records.get(id);
    present.onsuccess = () => present.result?.version === expected && records.put({ ...wrap(value), version }, id);
    await completion(transaction);
    if (present.result?.version !== expected) return undefined;
    // A channel hears every other of its name, so a new one also reaches this store's own watchers.
    const channel = this.#channel();
    channel.postMessage({ id, version });
    channel.close();
    return version;
  }

  override watch(id: string, changed: (version?: string) => void): Subscription {
    return this.#watchers.add(id, changed);
  }

  #listen(): () => void {
    const channel = this.#channel();
    // A tab that the browser has put to sleep may have missed messages.
    const catchUp = (): void => this.#watchers.tellAll();
    channel.onmessage = ({ data }) => this.#watchers.tell(data.id, data.version);
    addEventListener('pageshow', catchUp);
    return () => {
      channel.close();
      removeEventListener('pageshow', catchUp);
    };
  }

  #channel(): BroadcastChannel {
    return new BroadcastChannel(`xamlet:records:${this.#name}`);
  }

  /** The browser, or another tab, may close the database at any time. The next use opens it again. */
  #open(): Promise<IDBDatabase> {
    return (this.#database ??= new Promise((resolve, reject) => {
      const request = indexedDB.open(this.#name, 1);
      const forget = (): void => (this.#database = undefined);
      request.onupgradeneeded = () => request.result.createObjectStore(RECORDS);
      request.onerror = () => {
        forget();
        reject(explained(request.error));
      };
      request.onsuccess = () => {
        const database = request.result;
        database.onclose = forget;
        database.onversionchange = () => {
          database.close();
          forget();
        };
        resolve(database);
      };
    }));
  }
}

function completion(transaction: IDBTransaction): Promise<unknown> {
  return new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(explained(transaction.error));
  });
}

/** Chromium's error for a full quota has no message, and those of other browsers are not for the people who see it. */
function explained(error: DOMException | null): Error {
  if (!error) return new Error('The browser stopped the transaction.');
  if (error.name === 'QuotaExceededError')
    return new DOMException("The browser's storage for this site is full. Free some space, and try again.", error.name);
  return error.message ? error : new DOMException(`The browser's storage failed: ${error.name}.`, error.name);
}

export const recordStoreFeature = new Feature(['EditSession', 'RecordStore'], () =>
  standardServices.set(RecordStore, () => new IndexedDbStore()),
);
