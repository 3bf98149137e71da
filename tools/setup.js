// Gets a fresh clone ready for `npm start` and `npm test`. It is plain JavaScript, since it runs before any install.
import { spawnSync } from 'node:child_process';
import { statSync, symlinkSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const succeeds = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const isInstalled = changedAt('node_modules/.package-lock.json') >= changedAt('package-lock.json');
if (!isInstalled && !succeeds('npm ci --include=dev --ignore-scripts --no-audit --no-fund')) process.exit(1);
// TypeScript looks for a content mapper in node_modules, so the examples need the package there, as any project has it.
if (!changedAt('node_modules/xamlet')) symlinkSync(process.cwd(), 'node_modules/xamlet', 'junction');
if (!succeeds('npm run --silent build')) process.exit(1);

if (process.argv.includes('--browser')) {
  const { findBrowser } = await import('#layers/tooling');
  const canUseApt = process.getuid?.() === 0 && changedAt('/usr/bin/apt-get') > 0;
  if (!findBrowser() && canUseApt) succeeds('.ci/install-programs --browser');
  if (!findBrowser() && !succeeds('npx playwright-core install chromium')) {
    console.error(
      'The tests need a browser. Install Chrome, Edge or Chromium, or set XAMLET_BROWSER to the path of one.',
    );
    process.exit(1);
  }
}
