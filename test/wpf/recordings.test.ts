import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { XamlReader } from 'xamlet';
import { snapshot } from 'xamlet/testing';
import { compareSnapshots } from '../../tools/wpf/compare/index.js';

const FOLDER = new URL('../fixtures/wpf/', import.meta.url);
const files = readdirSync(new URL('cases', FOLDER));
const read = (path) => readFileSync(new URL(path, FOLDER), 'utf8');
const cases = files
  .filter((file) => /(?<!\.app)\.xaml$/.test(file))
  .map((file) => file.replace('.xaml', ''))
  .map((name) => ({
    name,
    settings: files.includes(`${name}.case.json`) ? JSON.parse(read(`cases/${name}.case.json`)) : {},
    expected: JSON.parse(read(`expected/${name}.snapshot.json`)),
  }));

const BACK_ENDS = {
  XamlReader: (name) => XamlReader.parse(read(`cases/${name}.xaml`), { file: `${name}.xaml` }),
  'the compiler': async (name) => new (await import(`../fixtures/wpf/cases/${name}.xaml`)).default(),
};

/** Both run the same plan. Compiling a file is slow, so it gets only some of each family's random cases. */
const casesFor = (backEnd) => cases.filter(({ name }) => backEnd === 'XamlReader' || !/\d{3}[1-46-9]$/.test(name));

describe.each(Object.entries(BACK_ENDS))('loaded by %s', (backEnd, load) => {
  test.each(casesFor(backEnd))('$name is laid out as WPF does it', async ({ name, settings, expected }) => {
    const frames = await snapshot(
      () => load(name),
      settings,
      settings.app && (() => load(settings.app.replace('.xaml', ''))),
    );
    expect(compareSnapshots(expected, { frames }, settings.tolerance ?? 0.5)).toEqual([]);
  });
});
