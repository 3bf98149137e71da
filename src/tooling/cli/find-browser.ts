import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Browser } from 'playwright-core';
import { chromium } from './playwright.js';
import { UsageError } from './usage-error.js';

/** The headless shell comes first, because it opens a page three times as fast. */
const COMMANDS = [
  'chromium-headless-shell',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'chromium',
  'chromium-browser',
];
const MAC_APPLICATIONS = ['Google Chrome', 'Microsoft Edge', 'Chromium'];
const WINDOWS_PROGRAMS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

/** The browser that XAMLET_BROWSER names, else an installed Chrome, Edge or Chromium, else Playwright's own. */
export function findBrowser(): string | undefined {
  const { XAMLET_BROWSER, PATH = '', PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programs32 } = process.env;
  if (XAMLET_BROWSER) return XAMLET_BROWSER;
  const installed = [
    ...COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command))),
    ...MAC_APPLICATIONS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...WINDOWS_PROGRAMS.flatMap((program) =>
      [PROGRAMFILES, programs32, LOCALAPPDATA].flatMap((folder) => (folder ? join(folder, program) : [])),
    ),
  ];
  return installed.find(existsSync) ?? [chromium().executablePath()].find(existsSync);
}

export async function launchBrowser(extraArguments: readonly string[] = []): Promise<Browser> {
  const executablePath = findBrowser();
  if (!executablePath || !existsSync(executablePath)) {
    throw new UsageError(
      'No browser was found. Install Chrome, Edge or Chromium, or set XAMLET_BROWSER to the path of one.',
    );
  }
  return chromium().launch({ executablePath, args: ['--disable-quic', '--disable-lcd-text', ...extraArguments] });
}
