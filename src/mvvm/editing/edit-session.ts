import type { MemberTypes } from '../../format/index.js';
import { batch, disposeKey, Signal, type Subscription } from '../../reactive/index.js';
import { type Command, command } from '../commands/command.js';
import { messageOf } from '../message-of.js';
import { inject } from '../services/container.js';
import { backoff } from './backoff.js';
import type { Conflict } from './conflict.js';
import { copyData, type Fields, isFields, sameData } from './json-data.js';
import { MissingMembers } from './merging/missing-members.js';
import { RecordStore, type StoredRecord } from './record-store.js';
import { RecordTypes } from './record-types.js';
import { WorkingCopy } from './working-copy.js';

export interface EditSessionOptions {
  /** Without one, the session injects `RecordStore`. */
  readonly store?: RecordStore;
  /** How many milliseconds the store has to answer. The default is 10,000. */
  readonly timeout?: number;
  /**
   * The types that the initial value does not show, by their paths without indexes:
   * `{ hours: [int, null], 'lines.price': Decimal }`.
   */
  readonly types?: MemberTypes;
}

/** How often one save merges and tries again, when others keep getting in first. */
const MAX_ATTEMPTS = 20;
const DELETED = 'Someone else has deleted the record. Saving stores it again.';

/** Edits a copy of one record while others may edit it too. Their saves are merged into the copy as they happen. */
export class EditSession<Value extends object> {
  readonly saveCommand: Command = command(() => this.save(), {
    canExecute: () => this.isDirty && !this.isSaving && this.conflicts.length === 0 && this.#refusal === undefined,
  });
  readonly discardCommand: Command = command(() => this.discard(), {
    canExecute: () => this.isDirty && !this.isSaving,
  });
  readonly #copy: WorkingCopy;
  readonly #initial: Fields;
  readonly #store: RecordStore;
  readonly #types: RecordTypes;
  readonly #timeout: number;
  readonly #watching: Subscription;
  readonly #isLoaded = new Signal(false);
  readonly #isDeleted = new Signal(false);
  readonly #saves = new Signal(0);
  readonly #loadError = new Signal<string | null>(null);
  readonly #watchError = new Signal<string | null>(null);
  readonly #saveError = new Signal<string | null>(null);
  /** Loads and saves take turns, so that an older answer never lands on a newer one. */
  #turn: Promise<unknown> = Promise.resolve();
  #version: string | undefined;
  /** Values that were sent with no answer, and so may have been stored. */
  #unconfirmed: object[] = [];
  #missing: MissingMembers | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;
  #failedLoads = 0;
  #isDisposed = false;

  /**
   * `initial` is the value until the record has loaded, and of a record that has never been saved. It also gives its
   * members to an older record that lacks them.
   */
  constructor(
    readonly id: string,
    initial: Value,
    { store = inject(RecordStore), timeout = 10_000, types }: EditSessionOptions = {},
  ) {
    if (!isFields(initial))
      throw new TypeError(`The record '${id}' must be an object. Put a list in one of its members.`);
    this.#initial = copyData(initial, id);
    this.#types = new RecordTypes(id, this.#initial, types);
    this.#copy = new WorkingCopy(id, initial, this.#types);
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
    return this.#copy.draft as Value;
  }

  get isLoaded(): boolean {
    return this.#isLoaded.value;
  }

  /** Whether the draft differs from what is stored, or text is being typed for it. */
  get isDirty(): boolean {
    return this.#copy.hasChanges || this.#copy.inputs.length > 0 || this.isDeleted;
  }

  /** Whether the record has gone from the store. The draft stays, and saving stores it again. */
  get isDeleted(): boolean {
    return this.#isDeleted.value;
  }

  get isSaving(): boolean {
    return this.#saves.value > 0;
  }

  /** What both the draft and someone else have changed. Nothing is saved until each is settled. */
  get conflicts(): readonly Conflict[] {
    return this.#copy.conflicts;
  }

  /** Why the last save or load failed, or that the record has been deleted. Otherwise null. */
  get error(): string | null {
    return this.#saveError.value ?? this.#loadError.value ?? (this.isDeleted ? DELETED : this.#watchError.value);
  }

  /** Resolves once the draft has what is stored, and rejects if the store fails. A session also loads by itself. */
  load(): Promise<void> {
    return this.#inTurn(async () => {
      if (!this.isLoaded) await this.#load();
    });
  }

  /**
   * Stores the whole draft, with the text that is being typed for it, or nothing. Resolves with false if `conflicts` or
   * `error` say why it did not.
   */
  async save(): Promise<boolean> {
    const mayRecreate = this.isDeleted;
    this.#saves.value++;
    try {
      for (const input of this.#copy.inputs) input.commit();
      if (this.#refusal !== undefined) throw new Error(this.#refusal);
      return await this.#inTurn(() => this.#save(mayRecreate));
    } catch (error) {
      this.#saveError.value = `Your changes are not saved. ${messageOf(error)}`;
      return false;
    } finally {
      this.#saves.value--;
    }
  }

  /** Puts the draft back to what is stored, or to the initial value if the record has been deleted. */
  discard(): void {
    this.#unconfirmed = [];
    batch(() => {
      this.#copy.discard(this.isDeleted ? copyData(this.#initial, this.id) : undefined);
      this.#isDeleted.value = false;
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

  get #refusal(): string | undefined {
    return this.#copy.inputs.map(({ refusal }) => refusal).find((refusal) => refusal !== undefined);
  }

  /** A record that is found to be deleted is stored again only by a save that was asked for after that was known. */
  async #save(mayRecreate: boolean): Promise<boolean> {
    this.#saveError.value = null;
    if (!this.isLoaded || this.#unconfirmed.length > 0) await this.#load();
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      if (this.conflicts.length > 0 || (this.isDeleted && !mayRecreate)) return false;
      const isStored = this.#version !== undefined && this.#unconfirmed.length === 0 && !this.#missing?.hasAny;
      if (isStored && !this.#copy.hasChanges) return true;
      const value = this.#copy.snapshot();
      const json = this.#types.toJson(value);
      this.#unconfirmed.push(value);
      const version = await this.#ask((signal) => this.#store.save(this.id, json, this.#version, signal));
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
    if (record?.version !== this.#version)
      this.#receive(record && { ...record, value: this.#types.fromJson(record.value as object) });
    batch(() => {
      this.#loadError.value = null;
      this.#isLoaded.value = true;
    });
  }

  #receive(record: StoredRecord | undefined): void {
    const landed = record && this.#unconfirmed.findLast((value) => sameData(value, record.value));
    if (landed) return this.#confirm(landed, record.version);
    const theirs = record && copyData(record.value as Fields, this.id);
    // What was sent for an earlier version can no longer be stored.
    const unconfirmed = this.#unconfirmed.splice(0);
    this.#version = record?.version;
    if (theirs) {
      if (!this.isLoaded) this.#missing = new MissingMembers(this.#initial, theirs);
      this.#missing?.fill(theirs);
      this.#copy.mergeIn(theirs, unconfirmed);
    }
    this.#isDeleted.value = !theirs;
    if (!this.isDirty) this.#saveError.value = null;
  }

  #confirm(value: object, version: string): void {
    this.#version = version;
    this.#unconfirmed = [];
    this.#missing = undefined;
    batch(() => {
      this.#saveError.value = null;
      this.#isDeleted.value = false;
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
