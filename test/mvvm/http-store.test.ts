import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { EditSession, HttpStore } from 'xamlet/mvvm';
import { fakeClock, until } from 'xamlet/testing';
import { embeddedDatabase, sharedDatabase } from '../../examples/record-server/database.js';
import { lockFolder } from '../../examples/record-server/folder-lock.js';
import { serveRecords } from '../../examples/record-server/server.js';
import { listen } from '../support/http-server.js';
import { startRecordServer } from '../support/record-servers.js';
import { temporaryFolder } from '../support/temporary-folder.js';

const { XAMLET_TEST_DATABASE } = process.env;
let database;
let server;
let id;

beforeAll(async () => {
  database = XAMLET_TEST_DATABASE ? sharedDatabase(XAMLET_TEST_DATABASE) : await embeddedDatabase();
  server = await serveRecords(database, { port: 0 });
});

afterAll(async () => {
  await server.close();
  await database.close();
});

const newId = () => (id = `a/b é?${crypto.randomUUID()}`);

async function open(store = new HttpStore(server.url)) {
  const session = new EditSession(id, { name: '' }, { store });
  onTestFinished(() => session.dispose());
  await until(() => store.isConnected && (session.isLoaded || session.error));
  return session;
}

const put = (body, headers = { 'If-None-Match': '*' }) =>
  fetch(`${server.url}/${encodeURIComponent(id)}`, { method: 'PUT', body, headers });

test('of many saves against one version, exactly one is stored', async () => {
  const store = new HttpStore(server.url);
  let expected = await store.load(newId());
  for (const round of ['create', 'update']) {
    const values = Array.from({ length: 8 }, (_, index) => ({ round, index, text: '\0 \ud800 </script>' }));
    const versions = await Promise.all(values.map((value) => store.save(id, value, expected)));
    expect(versions.filter(Boolean)).toHaveLength(1);
    expected = versions.find(Boolean);
    expect(await store.load(id)).toEqual({ version: expected, value: values[versions.indexOf(expected)] });
  }
});

test('a record in format 1 opens, and one in a later format is neither opened nor overwritten', async () => {
  newId();
  await put('{"format":1,"value":{"name":"Quay"}}');
  expect((await open()).draft).toEqual({ name: 'Quay' });
  newId();
  await put('{"format":2,"value":{}}');
  const session = await open();
  session.draft.name = 'Quay';
  expect(await session.save()).toBe(false);
  expect(session.error).toContain('is in format 2, which needs a newer release of this application.');
});

test("the server's reason for refusing a save reaches the person, whose edits stay", async () => {
  newId();
  const session = await open();
  session.draft.name = 'x'.repeat(1_000_000);
  await session.save();
  expect([session.error, session.isDirty]).toEqual([
    'Your changes are not saved. The server answered 413. A record can be at most 1 MB.',
    true,
  ]);
});

test('the server refuses a save with no condition, a body that is no record, and a page of another site', async () => {
  newId();
  const answers = await Promise.all([
    put('{"format":1,"value":1}', {}),
    put('{"value":1}'),
    put('null'),
    put('{"format":1,"value":1}', { 'If-None-Match': '*', Origin: 'https://example.com' }),
    fetch(`${server.url}/%00`),
    fetch(`${server.url}/%E0`),
    fetch(`${server.url}/${encodeURIComponent(id)}`),
  ]);
  expect(answers.map(({ status }) => status)).toEqual([428, 400, 400, 403, 400, 400, 404]);
});

test('changes arrive live, and a dropped stream reconnects and catches up', async () => {
  newId();
  let cable = new AbortController();
  const store = new HttpStore(server.url, {
    fetch: (url, init) => fetch(url, { ...init, signal: AbortSignal.any([cable.signal, init.signal]) }),
  });
  const [mine, theirs] = [await open(store), await open()];
  const rename = (name) => ((theirs.draft.name = name), theirs.save());
  await rename('Live');
  await until(() => mine.draft.name === 'Live');
  cable.abort();
  await until(() => !store.isConnected);
  await rename('Missed');
  expect(mine.draft.name).toBe('Live');
  cable = new AbortController();
  await until(() => mine.draft.name === 'Missed', 30_000);
});

test.runIf(XAMLET_TEST_DATABASE)('a change made while the server could not hear PostgreSQL still arrives', async () => {
  newId();
  const name = `deaf-${process.pid}`;
  const own = sharedDatabase(`${XAMLET_TEST_DATABASE}?application_name=${name}`);
  const deaf = await serveRecords(own, { port: 0 });
  onTestFinished(() => deaf.close().then(() => own.close()));
  const store = new HttpStore(deaf.url);
  const session = await open(store);
  await database.query('SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = $1', [name]);
  await put('{"format":1,"value":{"name":"Missed"}}');
  expect(await until(() => session.draft.name, 30_000)).toBe('Missed');
});

test('a second server is refused the folder of a first, whose saves outlive a kill', async () => {
  const folder = join(temporaryFolder(), 'a path that is too long for a socket '.repeat(3));
  const first = await startRecordServer('--data', folder);
  const store = new HttpStore(first.url);
  const before = await store.save('a', { name: 'Quay' }, undefined);
  await expect(embeddedDatabase(folder)).rejects.toThrow('Another server is using the folder');
  const version = await store.save('a', { name: 'Dock' }, before);
  await first.kill();
  await first.start();
  expect(await store.load('a')).toEqual({ version, value: { name: 'Dock' } });
});

test('of servers that start together at most one gets the folder, and it is free again afterwards', async () => {
  const folder = temporaryFolder();
  const results = await Promise.allSettled([1, 2, 3].map(() => lockFolder(folder)));
  const granted = results.filter(({ status }) => status === 'fulfilled');
  expect(granted.length).toBeLessThanOrEqual(1);
  for (const { value: unlock } of granted) unlock();
  (await lockFolder(folder))();
  expect(readdirSync(folder)).toEqual([]);
});

/** A store whose answers pass a proxy that changes their ETags. */
function storeBehind(change) {
  return new HttpStore(server.url, {
    async fetch(url, init) {
      const { body, status, headers: given } = await fetch(url, init);
      const headers = new Headers(given);
      if (status === 200 && headers.has('ETag')) headers.set('ETag', change(headers.get('ETag')));
      return new Response(body, { status, headers });
    },
  });
}

test.each(['W/"$1"', '"$1-gzip"', '"$1--gzip"', 'W/"$1-br"', '"$1-zstd"', '"$1:agent7"'])(
  'behind a proxy that makes an ETag %s, a record is saved, and a stale save is still refused',
  async (pattern) => {
    const [direct, proxied] = [new HttpStore(server.url), storeBehind((tag) => tag.replace(/"(.*)"/, pattern))];
    await direct.save(newId(), { name: 'First' }, undefined);
    const { version } = await proxied.load(id);
    expect(await proxied.save(id, { name: 'Second' }, version)).toBe((await direct.load(id)).version);
    expect(await proxied.save(id, { name: 'Stale' }, version)).toBeUndefined();
    expect((await direct.load(id)).value).toEqual({ name: 'Second' });
  },
);

test.each(['"1-br"', 'W/"1"'])('a server whose own ETag is %s gets it back as it was', async (ETag) => {
  const store = new HttpStore('/records', {
    fetch: async (_, { method, headers }) =>
      method === 'PUT'
        ? new Response('OK', {
            status: headers['If-Match'] === ETag ? 200 : 412,
            headers: { ETag: '"2"', 'Content-Type': 'text/html' },
          })
        : new Response('{"format":1,"value":{}}', { headers: { ETag, 'Content-Type': 'text/html' } }),
  });
  expect(await store.save('a', {}, (await store.load('a')).version)).toBe('"2"');
});

test('an ETag that a proxy has changed past recognition is named, and not blamed on others', async () => {
  const store = storeBehind(() => '"other"');
  await store.save(newId(), {}, undefined);
  await expect(store.save(id, {}, (await store.load(id)).version)).rejects.toThrow('A proxy may be changing');
});

const signInPage = (status = 200) =>
  new Response('<h1>Sign in</h1>', { status, headers: { 'Content-Type': 'text/html', ETag: '"page"' } });

test.each([
  ['with status 200', (_, response) => response.writeHead(200, { 'Content-Type': 'text/html', ETag: '"page"' })],
  ['with status 401', (_, response) => response.writeHead(401, { 'Content-Type': 'text/html' })],
  [
    'after a redirect, with status 404',
    ({ url }, response) =>
      url.startsWith('/login')
        ? response.writeHead(404, { 'Content-Type': 'text/html' })
        : response.writeHead(302, { Location: `/login?back=${url}` }),
  ],
])('a sign-in page %s is neither a record, nor the lack of one, nor a save', async (_, answer) => {
  const store = new HttpStore(await listen((request, response) => answer(request, response).end('<h1>Sign in</h1>')));
  await expect(store.load('a')).rejects.toThrow('sign-in page');
  await expect(store.save('a', {}, '"1"')).rejects.toThrow('sign-in page');
});

test('a sign-in page in place of the stream is reported until the user has signed in', async () => {
  newId();
  let isSignedIn = false;
  const store = new HttpStore(server.url, {
    fetch: async (url, init) => (isSignedIn || url !== server.url ? fetch(url, init) : signInPage()),
  });
  using session = new EditSession(id, { name: '' }, { store });
  expect(await until(() => session.error)).toMatch(/^Others' changes are not arriving.*sign-in page/);
  expect(store.isConnected).toBe(false);
  isSignedIn = true;
  await until(() => store.isConnected, 30_000);
  expect(session.error).toBeNull();
});

test.each([
  ['a sign-in page', signInPage],
  ['a stream that ends at once', () => new Response(':\n\n', { headers: { 'Content-Type': 'text/event-stream' } })],
])('%s is asked for ever more seldom', async (_, answer) => {
  using clock = fakeClock();
  let requests = 0;
  using _watching = new HttpStore('/records', { fetch: async () => (requests++, answer()) }).watch('a', () => {});
  await clock.advance(20_000);
  requests = 0;
  await clock.advance(30_000);
  expect(requests).toBeGreaterThanOrEqual(2);
  expect(requests).toBeLessThanOrEqual(6);
});

test('events may come in any pieces and with any line breaks, and a silent stream is replaced', async () => {
  using clock = fakeClock();
  const streams = [];
  const store = new HttpStore('/records', {
    fetch: async () => new Response(new ReadableStream({ start: (stream) => void streams.push(stream) })),
  });
  const heard = [];
  using _ = store.watch('é', (version) => heard.push(version));
  const text = ': hello\r\n\r\ndata: {"id":"é",\r\ndata:"version":"1"}\r\n\r\ndata: {"id":"b","version":"2"}\n\n';
  for (const byte of new TextEncoder().encode(text)) streams[0].enqueue(Uint8Array.of(byte));
  await clock.advance(39_000);
  expect([heard, streams.length]).toEqual([[undefined, '1'], 1]);
  await clock.advance(2000);
  expect([heard, streams.length]).toEqual([[undefined, '1', undefined], 2]);
});

test('a server whose ETag is hidden is an error, and not a record with no version', async () => {
  const store = new HttpStore('/records', { fetch: async () => new Response('{"format":1,"value":{}}') });
  await expect(store.load('a')).rejects.toThrow('The server sent no strong ETag.');
});
