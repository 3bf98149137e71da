import { RecordStore, RecordWatchers, type StoredRecord } from '../../mvvm/index.js';
import type { Subscription } from '../../reactive/index.js';
import type { RecordDatabase } from './record-database.js';

/** Keeps records in the browser's IndexedDB, and tells the site's other tabs of each save. */
export class IndexedDbStore extends RecordStore {
  readonly #name: string;
  readonly #watchers = new RecordWatchers(() => this.#listen());
  #database: RecordDatabase | undefined;

  /** Stores with the same name share their records. */
  constructor(name = 'xamlet') {
    super();
    this.#name = name;
  }

  override async load(id: string): Promise<StoredRecord | undefined> {
    return (await this.#open()).load(id);
  }

  override async save(
    id: string,
    value: unknown,
    expected: string | undefined,
    signal?: AbortSignal,
  ): Promise<string | undefined> {
    const version = await (await this.#open()).save(id, value, expected, signal);
    if (version === undefined) return undefined;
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

  async #open(): Promise<RecordDatabase> {
    const { RecordDatabase } = await import('./record-database.js');
    return (this.#database ??= new RecordDatabase(this.#name));
  }
}
