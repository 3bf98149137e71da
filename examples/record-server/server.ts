import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { ChangeFeed } from './change-feed.js';
import type { Database } from './database.js';
import { createTable, loadRecord, saveRecord } from './records.js';

const MAX_BODY_BYTES = 1_000_000;
const MAX_ID_LENGTH = 500;
const LOOPBACK = /^(https?:\/\/)?(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/;

export interface ServerOptions {
  readonly port: number;
  readonly host?: string;
  /** The sites whose pages may use the server, besides those on loopback. */
  readonly origins?: readonly string[];
}

export interface RecordServer {
  /** What to give an HttpStore. */
  readonly url: string;
  close(): Promise<void>;
}

class Refusal extends Error {
  constructor(
    readonly status: number,
    reason: string,
  ) {
    super(reason);
  }
}

/** Serves the protocol of `docs/edit-sessions.md`. It has no accounts: whoever reaches it can edit every record. */
export async function serveRecords(database: Database, options: ServerOptions): Promise<RecordServer> {
  const { port, host = '127.0.0.1', origins = [] } = options;
  const feed = new ChangeFeed(database);
  await createTable(database);
  await feed.listen();

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    // Another site's name can be made to resolve to loopback, and its pages then send no Origin.
    if (LOOPBACK.test(host) && !LOOPBACK.test(request.headers.host ?? ''))
      throw new Refusal(403, 'This server answers only to a loopback address.');
    allowOrigin(request, response, origins);
    if (request.method === 'OPTIONS') return response.writeHead(204).end();
    const id = idIn(request.url!);
    if (request.method === 'GET' && id === undefined) {
      if (!feed.isListening) throw new Refusal(503, 'The database cannot be reached.');
      return feed.add(response);
    }
    if (request.method === 'GET' && id) {
      const row = await loadRecord(database, id);
      if (!row) throw new Refusal(404, 'There is no such record.');
      return response.writeHead(200, { 'Content-Type': 'application/json', ETag: row.version }).end(row.body);
    }
    if (request.method !== 'PUT' || !id) throw new Refusal(405, 'Use GET, or PUT on a record.');
    const { 'if-match': expected, 'if-none-match': absent } = request.headers;
    if (!expected && absent !== '*') throw new Refusal(428, 'Send If-Match, or If-None-Match: * for a new record.');
    const version = await saveRecord(database, id, await bodyOf(request), expected);
    if (!version) throw new Refusal(412, 'Someone else has saved this record.');
    return response.writeHead(expected ? 204 : 201, { ETag: version }).end();
  }

  const server = createServer((request, response) => {
    // A proxy that compresses would change the ETags, and hold events back.
    response.setHeader('Cache-Control', 'no-store, no-transform').setHeader('X-Content-Type-Options', 'nosniff');
    answer(request, response).catch((error: unknown) => {
      if (!(error instanceof Refusal)) console.error(error);
      const { status, message } = error instanceof Refusal ? error : new Refusal(503, 'The database failed.');
      response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(message);
    });
  });
  await once(server.listen(port, host), 'listening');
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/records`,
    async close() {
      feed.close();
      await once(
        server.close().on('request', (request) => request.destroy()),
        'close',
      );
    },
  };
}

function allowOrigin(
  { headers: { origin } }: IncomingMessage,
  response: ServerResponse,
  origins: readonly string[],
): void {
  if (!origin) return;
  if (!LOOPBACK.test(origin) && !origins.includes(origin))
    throw new Refusal(403, 'Pages of this site may not use the server. Allow it with --origin.');
  response
    .setHeader('Access-Control-Allow-Origin', origin)
    .setHeader('Access-Control-Allow-Methods', 'GET, PUT')
    .setHeader('Access-Control-Allow-Headers', 'Content-Type, If-Match, If-None-Match')
    .setHeader('Access-Control-Expose-Headers', 'ETag')
    .setHeader('Access-Control-Max-Age', 600);
}

/** The id in `/records/id`, or undefined for `/records` itself. */
function idIn(url: string): string | undefined {
  const match = /^\/records(?:\/([^/?]+))?(?:\?|$)/.exec(url);
  if (!match) throw new Refusal(400, 'The records are at /records/id.');
  try {
    const id = match[1] && decodeURIComponent(match[1]);
    if (!id || (id.length <= MAX_ID_LENGTH && !/\p{Cc}/u.test(id))) return id;
  } catch {
    // It is refused below.
  }
  throw new Refusal(400, `An id is text of at most ${MAX_ID_LENGTH} characters, with no control characters.`);
}

async function bodyOf(request: IncomingMessage): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  // All of it is read even so, or the client would see a broken connection and not the reason.
  for await (const chunk of request as AsyncIterable<Buffer>)
    if ((size += chunk.length) <= MAX_BODY_BYTES) chunks.push(chunk);
  if (size > MAX_BODY_BYTES) throw new Refusal(413, 'A record can be at most 1 MB.');
  const body = Buffer.concat(chunks).toString();
  try {
    const { format, value } = JSON.parse(body) as { format?: unknown; value?: unknown };
    if (Number.isInteger(format) && value !== undefined) return body;
  } catch {
    // It is refused below.
  }
  throw new Refusal(400, 'The body must be JSON with a format and a value.');
}
