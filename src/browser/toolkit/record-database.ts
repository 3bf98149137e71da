import { type StoredRecord, unwrap, wrap } from '../../mvvm/index.js';

const RECORDS = 'records';

type Row = { readonly version: string } | undefined;

/** The IndexedDB database of an IndexedDbStore. `load` and `save` are those of a RecordStore. */
export class RecordDatabase {
  readonly #name: string;
  #database: Promise<IDBDatabase> | undefined;

  constructor(name: string) {
    this.#name = name;
  }

  async load(id: string): Promise<StoredRecord | undefined> {
    const transaction = (await this.#open()).transaction(RECORDS);
    const request: IDBRequest<Row> = transaction.objectStore(RECORDS).get(id);
    await completion(transaction);
    return request.result && { value: unwrap(id, request.result), version: request.result.version };
  }

  async save(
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
    return present.result?.version === expected ? version : undefined;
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
