import { existsSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { projectFiles, writeNewFiles } from '../scaffold/project-files.js';
import { starterFiles } from '../scaffold/starter.js';
import { UsageError } from './usage-error.js';

export function checkIsNoFile(folder: string): void {
  if (statSync(folder, { throwIfNoEntry: false })?.isFile())
    throw new UsageError(`'${folder}' is a file. Name a folder.`);
}

export function nextSteps(folder: string): string {
  return `  cd ${/[^\w./\\:-]/.test(folder) ? `"${folder}"` : folder}\n  npm install\n  npm start`;
}

/** Starts a project in a folder that has none of its files yet. */
export function newCommand(folder: string): void {
  checkIsNoFile(folder);
  const files = { ...projectFiles(folder), ...starterFiles(basename(resolve(folder))) };
  const taken = Object.keys(files).find((path) => path !== '.gitignore' && existsSync(join(folder, path)));
  if (taken) throw new UsageError(`'${folder}' already has ${taken}. Name a new folder.`);
  writeNewFiles(folder, files);
  console.log(`Made an application in ${folder}. Next:\n\n${nextSteps(folder)}`);
}
