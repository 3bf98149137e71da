import type { Subscription } from '../../reactive/index.js';
import { $createStandard } from '../internals.js';
import { servicePlatform } from '../services/platform.js';

/** One state of a record. */
export interface StoredRecord {
  /** JSON data. */
  readonly value: unknown;
  /** Differs for each save of the record. It means nothing else. */
  readonly version: string;
}

/** Where edit sessions keep their records. In a browser, `inject(RecordStore)` gives one on IndexedDB. */
export abstract class RecordStore {
  /** @internal */
  static [$createStandard](): RecordStore | undefined {
    return servicePlatform()?.createRecordStore();
  }

  /** Resolves with undefined if there is no such record. */
  abstract load(id: string, signal?: AbortSignal): Promise<StoredRecord | undefined>;

  /**
   * Replaces the record in one step if its version is still `expected`, where undefined stands for no record.
   * Resolves with the new version, or with undefined if someone else has saved meanwhile.
   */
  abstract save(
    id: string,
    value: unknown,
    expected: string | undefined,
    signal?: AbortSignal,
  ): Promise<string | undefined>;

  /**
   * Calls `changed` whenever the record may have changed, with its version if that is known. A store may call `hindered`
   * with the reason when it cannot hear of changes until a person acts, such as by signing in, and with null once it can.
   */
  abstract watch(
    id: string,
    changed: (version?: string) => void,
    hindered?: (reason: string | null) => void,
  ): Subscription;
}
