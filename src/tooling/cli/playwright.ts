import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type * as Fflate from 'fflate';
import type { BrowserType } from 'playwright-core';
import { ownManifest, packageFile } from '../project/package-files.js';
import { scratchFolder } from './scratch-folder.js';

const require = createRequire(import.meta.url);

/** Whether the project has a Playwright that will do. It is preferred, since it knows the browser that it downloaded. */
function hasOwnPlaywright(): boolean {
  const oldest = ownManifest().devDependencies['playwright-core']!.replace('^', '');
  try {
    const { version }: { version: string } = require('playwright-core/package.json');
    return parseInt(version) === parseInt(oldest) && version.localeCompare(oldest, 'en', { numeric: true }) >= 0;
  } catch {
    return false;
  }
}

/** Unpacks the copy that tools/pack-programs.ts made, and gives its folder. */
function unpackPlaywright(): string {
  const { unzipSync }: typeof Fflate = require('fflate');
  const folder = join(scratchFolder(), 'playwright-core');
  const files = unzipSync(readFileSync(packageFile('playwright/playwright-core.zip')));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

let loaded: BrowserType | undefined;

/** Playwright takes a second to load, so it waits until it is needed. */
export function chromium(): BrowserType {
  loaded ??= require(hasOwnPlaywright() ? 'playwright-core' : unpackPlaywright()).chromium as BrowserType;
  return loaded;
}
