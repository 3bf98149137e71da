import { RecordStore, RecordWatchers, type StoredRecord } from '../../mvvm/index.js';
import type { Subscription } from '../../reactive/index.js';

/** A store that exists only in a test. Sessions that share one see each other's saves. */
export class MemoryStore extends RecordStore {
  readonly #records = new Map<string, StoredRecord>();
  readonly #watchers = new RecordWatchers();
  #saves = 0;

  override async load(id: string): Promise<StoredRecord | undefined> {
    return structuredClone(this.#records.get(id));
  }

  override async save(id: string, value: unknown, expected: string | undefined): Promise<string | undefined> {
    if (this.#records.get(id)?.version !== expected) return undefined;
    const version = String(++this.#saves);
    this.#records.set(id, { value: structuredClone(value), version });
    this.#watchers.tell(id, version);
    return version;
  }

  override watch(id: string, changed: (version?: string) => void): Subscription {
    return this.#watchers.add(id, changed);
  }
}
