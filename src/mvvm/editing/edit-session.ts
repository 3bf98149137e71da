import { batch, disposeKey, Signal, type Subscription } from '../../reactive/index.js';
import { type Command, command } from '../commands/command.js';
import { messageOf } from '../message-of.js';
import { inject } from '../services/container.js';
import { backoff } from './backoff.js';
import type { Conflict } from './conflict.js';
import { isFields, sameData } from './json-data.js';
import { RecordStore } from './record-store.js';
import { WorkingCopy } from './working-copy.js';

export interface EditSessionOptions {
  /** Without one, the session injects `RecordStore`. */
  readonly store?: RecordStore;
  /** How many milliseconds the store has to answer. The default is 10,000. */
  readonly timeout?: number;
}

/** How often one save merges and tries again, when others keep getting in first. */
const MAX_ATTEMPTS = 20;

/** Edits a copy of one record while others may edit it too. Their saves are merged into the copy as they happen. */
export class EditSession<Value extends object> {
  readonly saveCommand: Command = command(() => this.save(), {
    canExecute: () => this.isDirty && !this.isSaving && this.conflicts.length === 0,
  });
  readonly discardCommand: Command = command(() => this.discard(), {
    canExecute: () => this.isDirty && !this.isSaving,
  });
  readonly #copy: WorkingCopy<Value>;
  readonly #store: RecordStore;
  readonly #timeout: number;
  readonly #watching: Subscription;
  readonly #isLoaded = new Signal(false);
  readonly #saves = new Signal(0);
  readonly #loadError = new Signal<string | null>(null);
  readonly #watchError = new Signal<string | null>(null);
  readonly #saveError = new Signal<string | null>(null);
  /** Loads and saves take turns, so that an older answer never lands on a newer one. */
  #turn: Promise<unknown> = Promise.resolve();
  #version: string | undefined;
  /** Values that were sent with no answer, and so may have been stored. */
  #unconfirmed: unknown[] = [];
  #retry: ReturnType<typeof setTimeout> | undefined;
  #failedLoads = 0;
  #isDisposed = false;

  /** `initial` is the value until the record has loaded, and of a record that has never been saved. */
  constructor(
    readonly id: string,
    initial: Value,
    { store = inject(RecordStore), timeout = 10_000 }: EditSessionOptions = {},
  ) {
    if (!isFields(initial))
      throw new TypeError(`The record '${id}' must be an object. Put a list in one of its members.`);
    this.#copy = new WorkingCopy(id, initial as Value);
    this.#store = store;
    this.#timeout = timeout;
    this.#watching = store.watch(
      id,
      (version) => this.#refresh(version),
      (reason) => (this.#watchError.value = reason && `Others' changes are not arriving. ${reason}`),
    );
    this.#refresh();
  }

  /** The copy to edit and bind to. It is observable at every depth, and is always the same object. */
  get draft(): Value {
    return this.#copy.draft;
  }

  get isLoaded(): boolean {
    return this.#isLoaded.value;
  }

  /** Whether the draft differs from what is stored. */
  get isDirty(): boolean {
    return this.#copy.isDirty;
  }

  get isSaving(): boolean {
    return this.#saves.value > 0;
  }

  /** What both the draft and someone else have changed. Nothing is saved until each is settled. */
  get conflicts(): readonly Conflict[] {
    return this.#copy.conflicts;
  }

  /** Why the last save or load failed, or null. */
  get error(): string | null {
    return this.#saveError.value ?? this.#loadError.value ?? this.#watchError.value;
  }

  /** Resolves once the draft has what is stored, and rejects if the store fails. A session also loads by itself. */
  load(): Promise<void> {
    return this.#inTurn(async () => {
      if (!this.isLoaded) await this.#load();
    });
  }

  /** Stores the whole draft, or nothing. Resolves with false if `conflicts` or `error` say why it did not. */
  async save(): Promise<boolean> {
    this.#saves.value++;
    try {
      return await this.#inTurn(() => this.#save());
    } catch (error) {
      this.#saveError.value = `Your changes are not saved. ${messageOf(error)}`;
      return false;
    } finally {
      this.#saves.value--;
    }
  }

  /** Puts the draft back to what is stored. */
  discard(): void {
    this.#unconfirmed = [];
    batch(() => {
      this.#copy.discard();
      this.#saveError.value = null;
    });
  }

  /** Stops following the store. A save that has been asked for goes on. */
  dispose(): void {
    this.#isDisposed = true;
    this.#watching.dispose();
    clearTimeout(this.#retry);
  }

  [disposeKey](): void {
    this.dispose();
  }

  async #save(): Promise<boolean> {
    this.#saveError.value = null;
    if (!this.isLoaded || this.#unconfirmed.length > 0) await this.#load();
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      if (this.conflicts.length > 0) return false;
      if (!this.isDirty && this.#version !== undefined && this.#unconfirmed.length === 0) return true;
      const value = this.#copy.snapshot();
      this.#unconfirmed.push(value);
      const version = await this.#ask((signal) => this.#store.save(this.id, value, this.#version, signal));
      this.#unconfirmed.pop();
      if (version !== undefined) {
        this.#confirm(value, version);
        return true;
      }
      await this.#load();
    }
    throw new Error('Others keep changing the record. Try again.');
  }

  /** Loads the record unless the news is of a version that is already here, such as this session's own. */
  #refresh(version?: string): void {
    const load = async (): Promise<void> => {
      if (!this.#isDisposed && (version === undefined || version !== this.#version)) await this.#load();
    };
    this.#inTurn(load).catch((error: unknown) => {
      if (this.#isDisposed) return;
      this.#loadError.value = `The record could not be loaded. ${messageOf(error)}`;
      clearTimeout(this.#retry);
      this.#retry = setTimeout(() => this.#refresh(), backoff(this.#failedLoads++));
    });
  }

  async #load(): Promise<void> {
    const record = await this.#ask((signal) => this.#store.load(this.id, signal));
    if (record && !isFields(record.value)) throw new Error(`The record '${this.id}' is not an object.`);
    clearTimeout(this.#retry);
    this.#failedLoads = 0;
    batch(() => {
      this.#loadError.value = null;
      this.#isLoaded.value = true;
      if (record?.version === this.#version) return;
      if (record && this.#unconfirmed.some((value) => sameData(value, record.value)))
        return this.#confirm(record.value, record.version);
      // What was sent for an earlier version can no longer be stored.
      const unconfirmed = this.#unconfirmed.splice(0);
      this.#version = record?.version;
      if (record) this.#copy.mergeIn(record.value, unconfirmed);
      if (!this.isDirty) this.#saveError.value = null;
    });
  }

  #confirm(value: unknown, version: string): void {
    this.#version = version;
    this.#unconfirmed = [];
    batch(() => {
      this.#saveError.value = null;
      this.#copy.saved(value);
    });
  }

  #inTurn<T>(action: () => Promise<T>): Promise<T> {
    const result = this.#turn.then(action);
    this.#turn = result.catch(() => {});
    return result;
  }

  /** Gives up in time, even on a store that ignores the signal. */
  async #ask<T>(question: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const asking = new AbortController();
    const { signal } = asking;
    const late = new Promise<never>((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
    const giveUp = (): void => asking.abort(new Error(`The store did not answer within ${this.#timeout / 1000} s.`));
    const timer = setTimeout(giveUp, this.#timeout);
    try {
      return await Promise.race([late, question(signal)]);
    } finally {
      clearTimeout(timer);
    }
  }
}
