import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { EditSession, HttpStore } from 'xamlet/mvvm';
import { fakeClock, until } from 'xamlet/testing';
import { embeddedDatabase, sharedDatabase } from '../../examples/record-server/database.js';
import { serveRecords } from '../../examples/record-server/server.js';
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

// Without PostgreSQL, the test with two browsers shows this.
test.runIf(XAMLET_TEST_DATABASE)('with no connection string, the command serves an embedded database', async () => {
  const store = new HttpStore((await startRecordServer('--data', temporaryFolder())).url);
  const version = await store.save('a', { name: 'Quay' }, undefined);
  expect(await store.load('a')).toEqual({ version, value: { name: 'Quay' } });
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
