import { backoff } from './backoff.js';

/** A server sends at least a comment every 15 s, so a longer silence is a connection that has died unnoticed. */
const SILENCE_MILLISECONDS = 40_000;

export interface EventStreamListener {
  request(signal: AbortSignal): Promise<Response>;
  connectionChanged(isConnected: boolean): void;
  received(data: string): void;
}

/**
 * Reads server-sent events, and connects again whenever the stream drops, until the result is called. EventSource
 * would not do: it sends no headers, gives up after an error status, and is missing from Node 20.
 */
export function followEventStream(listener: EventStreamListener): () => void {
  let connection: AbortController | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let failures = 0;

  const connect = async (): Promise<void> => {
    const own = (connection = new AbortController());
    const expectMore = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => own.abort(), SILENCE_MILLISECONDS);
    };
    try {
      expectMore();
      const { body } = await listener.request(own.signal);
      own.signal.throwIfAborted();
      listener.connectionChanged(true);
      const reader = body!.pipeThrough(new TextDecoderStream(), { signal: own.signal }).getReader();
      const parse = eventParser((data) => listener.received(data));
      for (let chunk = await reader.read(); !chunk.done && !own.signal.aborted; chunk = await reader.read()) {
        failures = 0;
        expectMore();
        parse(chunk.value);
      }
    } catch {
      // However the stream has failed, the cure is to connect again.
    }
    own.abort();
    if (connection !== own) return;
    clearTimeout(timer);
    timer = setTimeout(() => void connect(), backoff(failures++));
    listener.connectionChanged(false);
  };

  void connect();
  return () => {
    connection?.abort();
    connection = undefined;
    clearTimeout(timer);
    listener.connectionChanged(false);
  };
}

/** Takes text in any pieces, and gives the data of each event. */
function eventParser(received: (data: string) => void): (text: string) => void {
  let rest = '';
  let data: string[] = [];
  return (text) => {
    // A carriage return at the very end may be the first half of a line break.
    const lines = (rest + text).split(/\r\n|\n|\r(?!$)/);
    rest = lines.pop()!;
    for (const line of lines) {
      if (line.startsWith('data:')) data.push(line.replace(/^data: ?/, ''));
      if (line !== '' || data.length === 0) continue;
      received(data.join('\n'));
      data = [];
    }
  };
}
