import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { HttpStore } from 'xamlet/mvvm';
import { launchBrowser } from '#layers/tooling';
import { eventually } from '../support/browser.js';
import { partsOf, useBuiltGallery } from '../support/built-gallery.js';
import { startRecordServer } from '../support/record-servers.js';
import { temporaryFolder } from '../support/temporary-folder.js';

const { XAMLET_TEST_DATABASE } = process.env;
const livePage = useBuiltGallery({ sharesTab: false });

/** Two people, each in a browser of their own, and each of whom adds to a different field of the record. */
async function twoPeople(servers) {
  const otherBrowser = await launchBrowser();
  onTestFinished(() => otherBrowser.close());
  const person = async (browser, server, fieldName) => {
    const gallery = await livePage('shared-editing', browser);
    const desk = gallery.live.getByRole('group', { name: 'Sales' });
    const { field, button, shows } = partsOf(desk);
    await gallery.field('Server').fill(server.url);
    await gallery.button('Connect').click();
    await gallery.shows('Live');
    return {
      async add(word) {
        await field(fieldName).click();
        await field(fieldName).press('End');
        await gallery.page.keyboard.insertText(` ${word}`);
      },
      save: () => button('Save').click(),
      isSaved: () => shows('No changes'),
      isTold: (text) => desk.getByText(text).waitFor(),
      sees: async () => ({
        name: await field('Name').inputValue(),
        address: { city: await field('City').inputValue() },
      }),
    };
  };
  return Promise.all([person(undefined, servers[0], 'Name'), person(otherBrowser, servers[1], 'City')]);
}

async function saveTogether(people, word) {
  await Promise.all(people.map((person) => person.add(word)));
  await Promise.all(people.map((person) => person.save().then(person.isSaved)));
}

async function expectEverywhere(people, server, record) {
  for (const person of people) await eventually(person.sees).toEqual(record);
  expect((await new HttpStore(server.url).load('customers/1')).value).toEqual(record);
}

test.runIf(XAMLET_TEST_DATABASE)(
  'two browsers on two instances lose no update, though one instance is killed in the middle of a save',
  async () => {
    const database = new pg.Client(XAMLET_TEST_DATABASE);
    await database.connect();
    onTestFinished(() => database.end());
    const servers = await Promise.all([1, 2].map(() => startRecordServer('--database', XAMLET_TEST_DATABASE)));
    await database.query("DELETE FROM xamlet_records WHERE id = 'customers/1'");
    const people = await twoPeople(servers);
    const [lucky, unlucky] = people;

    /** Holds the record's row, so that `count` saves have all been sent before any is stored. */
    const whileSavesWait = async (count, send, meanwhile = async () => {}) => {
      await database.query("BEGIN; SELECT FROM xamlet_records WHERE id = 'customers/1' FOR UPDATE");
      await send();
      const waiting = "SELECT FROM pg_locks WHERE NOT granted AND locktype IN ('tuple', 'transactionid')";
      await eventually(async () => (await database.query(waiting)).rowCount).toBeGreaterThanOrEqual(count);
      await meanwhile();
      await database.query('COMMIT');
    };

    await saveTogether(people, 'one');
    await expectEverywhere(people, servers[0], { name: 'Quay Stores one', address: { city: 'Lima one' } });

    await Promise.all(people.map((person) => person.add('two')));
    await whileSavesWait(2, () => Promise.all(people.map((person) => person.save())));
    await expectEverywhere(people, servers[0], { name: 'Quay Stores one two', address: { city: 'Lima one two' } });

    // PostgreSQL stores this save after its instance has died, so its sender never hears that it did.
    await unlucky.add('three');
    await whileSavesWait(1, unlucky.save, () => servers[1].kill());
    await unlucky.isTold('Your changes are not saved. The server could not be reached.');
    await eventually(lucky.sees).toMatchObject({ address: { city: 'Lima one two three' } });
    await saveTogether([lucky], 'three');
    await unlucky.add('four');

    await servers[1].start();
    await saveTogether(people, 'five');
    await expectEverywhere(people, servers[1], {
      name: 'Quay Stores one two three five',
      address: { city: 'Lima one two three four five' },
    });
  },
  120_000,
);

test.skipIf(XAMLET_TEST_DATABASE)(
  'two browsers on the embedded database lose no update, though the server is killed',
  async () => {
    const server = await startRecordServer('--data', temporaryFolder());
    const people = await twoPeople([server, server]);
    await saveTogether(people, 'one');

    await server.kill();
    await people[0].add('two');
    await people[0].save();
    await people[0].isTold('Your changes are not saved. The server could not be reached.');

    await server.start();
    await saveTogether(people, 'three');
    await expectEverywhere(people, server, { name: 'Quay Stores one two three', address: { city: 'Lima one three' } });
  },
  120_000,
);
