import type { ServerResponse } from 'node:http';
import type { Database } from './database.js';
import { CHANGES } from './records.js';

const HEARTBEAT_MILLISECONDS = 15_000;
const RETRY_MILLISECONDS = 500;
const MAX_UNSENT_BYTES = 1_000_000;

/**
 * Passes the database's notifications on as server-sent events. It keeps no history: a client loads its records again
 * whenever it connects. So a stream that might miss a change is ended, and none starts until the database is heard.
 */
export class ChangeFeed {
  readonly #streams = new Set<ServerResponse>();
  readonly #heartbeat = setInterval(() => this.#send(':\n\n'), HEARTBEAT_MILLISECONDS).unref();
  #state: 'deaf' | 'listening' | 'closed' = 'deaf';

  constructor(private readonly database: Database) {}

  get isListening(): boolean {
    return this.#state === 'listening';
  }

  async listen(): Promise<void> {
    await this.database.listen(
      CHANGES,
      (change) => this.#send(`data: ${change}\n\n`),
      () => this.#listenAgain(),
    );
    if (this.#state === 'deaf') this.#state = 'listening';
  }

  add(stream: ServerResponse): void {
    this.#streams.add(stream);
    stream.on('close', () => this.#streams.delete(stream));
    stream.writeHead(200, { 'Content-Type': 'text/event-stream', 'X-Accel-Buffering': 'no' }).write(':\n\n');
  }

  close(): void {
    this.#state = 'closed';
    clearInterval(this.#heartbeat);
    this.#endStreams();
  }

  #listenAgain(): void {
    if (this.#state === 'closed') return;
    this.#state = 'deaf';
    this.#endStreams();
    const retry = (): unknown => this.#state === 'deaf' && this.listen().catch(() => this.#listenAgain());
    setTimeout(retry, RETRY_MILLISECONDS).unref();
  }

  #endStreams(): void {
    for (const stream of this.#streams) stream.end();
    this.#streams.clear();
  }

  #send(text: string): void {
    for (const stream of this.#streams) {
      if (stream.writableLength > MAX_UNSENT_BYTES) stream.destroy();
      else stream.write(text);
    }
  }
}
