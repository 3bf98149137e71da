// What the packed package adds to a project's node_modules.
import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PROJECTS = {
  'An empty project': '',
  'With Vite 8.1 and TypeScript 7.1': 'vite@~8.1 typescript@~7.1',
  'With Vite 7 and TypeScript 5': 'vite@7 typescript@5',
};

const npm = (command: string, cwd: string): string => execSync(`npm --silent ${command}`, { cwd, encoding: 'utf8' });

function megabytesIn(folder: string): number {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return files.reduce((sum, { parentPath, name }) => sum + statSync(join(parentPath, name)).size, 0) / 1e6;
}

export function measureInstall(): void {
  const root = mkdtempSync(join(tmpdir(), 'xamlet-install-'));
  try {
    const archive = join(root, npm(`pack --ignore-scripts --pack-destination "${root}"`, '.').trim());
    console.log(`The archive: ${(statSync(archive).size / 1e6).toFixed(1)} MB`);
    for (const [name, packages] of Object.entries(PROJECTS)) {
      const project = join(root, name);
      const install = (what: string): string => npm(`install --ignore-scripts --no-audit --no-fund ${what}`, project);
      mkdirSync(project);
      writeFileSync(join(project, 'package.json'), '{}');
      install(packages);
      const before = megabytesIn(project);
      install(`"${archive}"`);
      console.log(`${name}: ${(megabytesIn(project) - before).toFixed(1)} MB more`);
    }
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
