import { backoff } from './backoff.js';
import { readEventStream } from './event-stream.js';
import { openTabChannel, type TabChannel } from './tab-channel.js';

/** How long a tab that knows of no holder waits to hear of one. */
const JOIN_MILLISECONDS = 100;
/** A quiet holder is asked after once or twice this time, and then has as long again to answer. */
const PATIENCE_MILLISECONDS = 1500;
/** A stream that ends sooner counts as a failure, so that a server which ends each at once is asked ever more seldom. */
const SOUND_MILLISECONDS = 2000;

/** Tabs of different releases may be open together, so these can only be added to. */
type Message =
  | { readonly kind: 'ask' }
  | { readonly kind: 'hold'; readonly since: number; readonly isOpen: boolean }
  | { readonly kind: 'event'; readonly data: string }
  | { readonly kind: 'release' };

export interface StreamListener {
  request(signal: AbortSignal): Promise<Response>;
  /** Events are arriving, from this tab's own request or another's. Earlier ones may have been missed. */
  connected(isOwn: boolean): void;
  /** `error` is why this tab's own request failed, if it did. */
  disconnected(error?: unknown): void;
  received(data: string): void;
}

interface Hold {
  readonly connection: AbortController;
  /** When it began, with a random fraction to settle a tie. */
  readonly since: number;
  isOpen: boolean;
}

/**
 * Follows a server's events, through one connection for all of a site's tabs. Over HTTP/1.1 a browser opens six
 * connections to a server, so six tabs with a stream each would leave none to save with.
 *
 * A tab asks who holds the stream, and opens it if nobody answers. The holder passes each event on. When two hold at
 * once, the later one gives way. A holder whose stream ends, or whose page closes, releases it, and each tab asks again
 * after its own back-off, so one whose credentials have expired does not keep the others out. A holder that crashes or
 * hangs is found out by asking now and then: it answers a message even in the background, where its timers hardly run.
 * Web Locks would be shorter, but a page on plain http has none, and such a page is always on HTTP/1.1.
 */
export class SharedStream {
  readonly #listener: StreamListener;
  readonly #tabs: TabChannel<Message> | undefined;
  #hold: Hold | undefined;
  /** The `since` of the other tab's hold through which events are arriving. */
  #source: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #failures = 0;

  constructor(url: string, listener: StreamListener) {
    this.#listener = listener;
    this.#tabs = openTabChannel<Message>(url, {
      heard: (message) => this.#hear(message),
      suspended: () => this.#leave(),
      resumed: () => this.#hold ?? this.#ask(JOIN_MILLISECONDS),
    });
    this.#ask(JOIN_MILLISECONDS);
  }

  close(): void {
    this.#leave();
    this.#tabs?.close();
  }

  #ask(patience: number): void {
    if (!this.#tabs) return void this.#open();
    this.#tabs.post({ kind: 'ask' });
    this.#after(patience, () => void this.#open());
  }

  async #open(): Promise<void> {
    const hold: Hold = { connection: new AbortController(), since: Date.now() + Math.random(), isOpen: false };
    this.#hold = hold;
    this.#announce();
    this.#follow(undefined);
    let openedAt = Infinity;
    const error = await readEventStream(
      {
        request: (signal) => this.#listener.request(signal),
        opened: () => {
          openedAt = Date.now();
          hold.isOpen = true;
          this.#announce();
          this.#listener.connected(true);
        },
        received: (data) => {
          if (this.#hold !== hold) return;
          this.#tabs?.post({ kind: 'event', data });
          this.#listener.received(data);
        },
      },
      hold.connection,
    ).catch((reason: unknown) => reason);
    if (this.#hold !== hold) return;
    if (Date.now() - openedAt >= SOUND_MILLISECONDS) this.#failures = 0;
    this.#release();
    this.#after(backoff(this.#failures++), () => this.#ask(JOIN_MILLISECONDS));
    this.#listener.disconnected(error);
  }

  #hear(message: Message): void {
    if (message.kind === 'hold' && !(this.#hold && this.#hold.since < message.since)) {
      this.#after(PATIENCE_MILLISECONDS * (1 + Math.random()), () => this.#ask(PATIENCE_MILLISECONDS));
      if (this.#drop()?.isOpen) this.#listener.disconnected();
      this.#follow(message.isOpen ? message.since : undefined);
    } else if (this.#hold) {
      if (message.kind === 'ask' || message.kind === 'hold') this.#announce();
    } else if (message.kind === 'event') {
      this.#listener.received(message.data);
    } else if (message.kind === 'release') {
      this.#after(backoff(this.#failures), () => this.#ask(JOIN_MILLISECONDS));
      this.#follow(undefined);
    }
  }

  #follow(source: number | undefined): void {
    if (source === this.#source) return;
    this.#source = source;
    if (source === undefined) this.#listener.disconnected();
    else this.#listener.connected(false);
  }

  #announce(): void {
    if (this.#hold) this.#tabs?.post({ kind: 'hold', since: this.#hold.since, isOpen: this.#hold.isOpen });
  }

  #leave(): void {
    clearTimeout(this.#timer);
    this.#release();
    this.#source = undefined;
    this.#listener.disconnected();
  }

  #release(): void {
    if (this.#drop()) this.#tabs?.post({ kind: 'release' });
  }

  #drop(): Hold | undefined {
    const hold = this.#hold;
    this.#hold = undefined;
    hold?.connection.abort();
    return hold;
  }

  #after(milliseconds: number, action: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(action, milliseconds);
  }
}
