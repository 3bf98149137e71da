import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filterTest, parseFilter, suggestedName } from '#layers/mvvm';
import { FolderWatcher } from 'xamlet/mvvm';
import { diskFolder } from 'xamlet/node';
import { MemoryFolder, until } from 'xamlet/testing';
import { temporaryFolder } from '../support/temporary-folder.js';

const namesOf = ({ files }) => files.map(({ name }) => name).join();

test("a filter is read as WPF's dialogs read it", () => {
  expect(parseFilter('Xml Files (*.xml)|*.xml|Archives | *.tar.gz; *.zip|All|*.*')).toEqual([
    { description: 'Xml Files (*.xml)', patterns: ['*.xml'], extensions: ['.xml'] },
    { description: 'Archives', patterns: ['*.tar.gz', '*.zip'], extensions: ['.tar.gz', '.zip'] },
    { description: 'All', patterns: ['*.*'], extensions: [] },
  ]);
  expect(() => parseFilter('Text|*.txt|All')).toThrow("'Text|*.txt|All' is not a filter.");
  expect(['a.PDF', 'a.pdfx', 'apdf', '(1).c++', 'x1.c++'].filter(filterTest('*.pdf;(?).c++'))).toEqual([
    'a.PDF',
    '(1).c++',
  ]);
  expect(filterTest('All|*.*')('README')).toBe(true);
  expect(['notes', 'notes.txt'].map((fileName) => suggestedName({ fileName, filter: '*.xml' }))).toEqual([
    'notes.xml',
    'notes.txt',
  ]);
});

test('PDF files that come to a folder on disk appear in order, and those that go disappear', async () => {
  const path = temporaryFolder();
  writeFileSync(join(path, '10.pdf'), '');
  mkdirSync(join(path, 'folder.pdf'));
  using watcher = new FolderWatcher(diskFolder(path), '*.pdf');
  const first = await until(() => watcher.files.at(0));
  for (const name of ['notes.txt', '9.pdf', '11.PDF']) writeFileSync(join(path, name), name);
  await until(() => namesOf(watcher) === '9.pdf,10.pdf,11.PDF');
  expect([watcher.files.at(1) === first, await (await watcher.files.at(0).read()).text()]).toEqual([true, '9.pdf']);
  rmSync(join(path, '10.pdf'));
  await until(() => namesOf(watcher) === '9.pdf,11.PDF');
  rmSync(path, { recursive: true });
  expect(await until(() => watcher.error)).toMatch(/^The folder '.*' could not be read\. ENOENT/);
});

test('a file on disk is written whole, and only inside its folder', async () => {
  const path = temporaryFolder();
  const folder = diskFolder(path);
  for (const content of ['first', new Blob(['é'])]) await folder.file('a.txt').write(content);
  expect([readdirSync(path), readFileSync(join(path, 'a.txt'), 'utf8')]).toEqual([['a.txt'], 'é']);
  for (const name of ['../a.txt', '..', 'b\\a.txt', ''])
    expect(() => folder.file(name)).toThrow('is not the name of a file');
});

test('what is not content, such as a promise of it, neither replaces a file nor makes one', async () => {
  for (const folder of [diskFolder(temporaryFolder()), new MemoryFolder()]) {
    await folder.file('a').write('old');
    await expect(folder.file('a').write(Promise.resolve('new'))).rejects.toThrow('await it first');
    await expect(folder.file('b').write(undefined)).rejects.toThrow('This is undefined.');
    const files = await folder.files();
    expect([files.length, await (await files[0].read()).text()]).toEqual([1, 'old']);
  }
});

test('writing to a link changes the file that it stands for', async () => {
  const path = temporaryFolder();
  writeFileSync(join(path, 'real'), 'old');
  symlinkSync('real', join(path, 'link'));
  await diskFolder(path).file('link').write('new');
  expect(readFileSync(join(path, 'real'), 'utf8')).toBe('new');
});

test('a change during a reading is not missed, and none is shown after disposal', async () => {
  const folder = new MemoryFolder();
  const watcher = new FolderWatcher(folder);
  await Promise.all([folder.file('a').write(''), folder.file('b').write('')]);
  await until(() => watcher.files.length === 2);
  folder.delete('a');
  watcher.dispose();
  await folder.files();
  expect(namesOf(watcher)).toBe('a,b');
});
