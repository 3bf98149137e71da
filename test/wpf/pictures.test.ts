import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { comparePictures, compareSnapshots } from '../../tools/wpf/compare/index.js';

const FOLDER = 'test/fixtures/wpf';

test(
  "in a browser, the cases that have WPF's picture give the same boxes and the same picture",
  { timeout: 180_000 },
  () => {
    const out = mkdtempSync(join(tmpdir(), 'xamlet-pictures-'));
    onTestFinished(() => rmSync(out, { recursive: true }));
    const names = readdirSync(`${FOLDER}/expected`)
      .filter((file) => file.endsWith('.png'))
      .map((file) => file.replace('.png', ''));
    const { status, stderr } = spawnSync(
      process.execPath,
      ['bin/xamlet.js', 'snapshot', ...names.map((name) => `${FOLDER}/cases/${name}.xaml`), '--out', out],
      { encoding: 'utf8' },
    );
    expect([status, stderr, names.length > 20]).toEqual([0, '', true]);

    for (const name of names) {
      const both = (suffix) => [`${FOLDER}/expected`, out].map((folder) => readFileSync(join(folder, name + suffix)));
      const settings = JSON.parse(readFileSync(`${FOLDER}/cases/${name}.case.json`, 'utf8'));
      expect(
        compareSnapshots(...both('.snapshot.json').map((json) => JSON.parse(json)), settings.tolerance ?? 0.5),
        name,
      ).toEqual([]);
      if (settings.picture) expect(comparePictures(...both('.png')), name).toBeUndefined();
    }
  },
);
