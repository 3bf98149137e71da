import { hasType, SignInPageError } from './http-answers.js';

/** A server sends at least a comment every 15 s, so a longer silence is a connection that has died unnoticed. */
const SILENCE_MILLISECONDS = 40_000;

export interface EventReader {
  request(signal: AbortSignal): Promise<Response>;
  opened(): void;
  received(data: string): void;
}

/**
 * Reads one stream of server-sent events, until it ends, fails, falls silent, or `connection` is aborted. EventSource
 * would not do: it sends no headers, hides why it failed, and is missing from Node 20.
 */
export async function readEventStream(reader: EventReader, connection: AbortController): Promise<void> {
  const { signal } = connection;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const expectMore = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => connection.abort(), SILENCE_MILLISECONDS);
  };
  signal.addEventListener('abort', () => clearTimeout(timer));
  try {
    expectMore();
    const response = await reader.request(signal);
    signal.throwIfAborted();
    if (hasType(response, /html/i)) throw new SignInPageError();
    if (!response.body || hasType(response, /json/i)) return;
    reader.opened();
    const text = response.body.pipeThrough(new TextDecoderStream(), { signal }).getReader();
    const parse = eventParser((data) => reader.received(data));
    for (let chunk = await text.read(); !chunk.done && !signal.aborted; chunk = await text.read()) {
      expectMore();
      parse(chunk.value);
    }
  } finally {
    connection.abort();
  }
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
