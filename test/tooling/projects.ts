// Projects in temporary folders, and the programs that users run on them.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { PNG } from 'pngjs';
import { cleanups } from '../support/cleanups.js';
import { withNamespaces } from '../support/xaml.js';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));
export const XAMLET = join(CHECKOUT, 'bin/xamlet.js');

export function picture(width, height) {
  return PNG.sync.write(new PNG({ width, height }));
}

/** Writes files into a new folder. A .xaml file gets the usual namespaces. */
export function writeProject(files) {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'xamlet test ')));
  cleanups.push(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  for (const [path, content] of Object.entries<string | Buffer>(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    const isXamlText = path.endsWith('.xaml') && typeof content === 'string';
    writeFileSync(join(folder, path), isXamlText ? withNamespaces(content) : content);
  }
  return folder;
}

/** Makes this checkout the folder's `xamlet` package. */
export function linkPackage(folder) {
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(CHECKOUT, join(folder, 'node_modules/xamlet'), 'junction');
  return folder;
}

export function listFiles(folder) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
}

function start(script, args, cwd) {
  const child = spawn(process.execPath, [script, ...args], { cwd });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const exit = new Promise((resolve) => child.on('close', resolve));
  cleanups.push(() => child.kill() && exit);
  return { child, exit, output: () => stripVTControlCharacters(output) };
}

/** Runs a Node program to its end. */
export async function runToEnd(script, args, cwd) {
  const { exit, output } = start(script, args, cwd);
  return { code: await exit, output: output() };
}

/** Starts a Node program that prints an address, and serves until the file's tests are over. */
export async function startServer(script, args, cwd) {
  const { child, exit, output } = start(script, args, cwd);
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', () => {
      const address = /(?:Running at|Local:) +(\S+)\s/.exec(output())?.[1];
      if (address) resolve(address);
    });
    void exit.then(() => reject(new Error(output())));
  });
  return { url, output };
}

/** Starts `xamlet run`. Each start has an empty cache of dependencies. */
export function serve(path, script = XAMLET) {
  return startServer(script, ['run', path, '--port', '0'], tmpdir());
}
