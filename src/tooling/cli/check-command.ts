import { realpathSync } from 'node:fs';
import { join, relative } from 'node:path';
import { formatLocation } from '../../syntax/index.js';
import { checkProject, type Finding } from '../check/check-project.js';
import { portingReport, printPortingReport } from '../check/porting-report.js';
import {
  enclosingProject,
  isApplicationFile,
  isDotNetProject,
  isXaml,
  ProjectFolder,
  projectRootOf,
  toPosix,
} from '../project/project-folder.js';
import { XamlProject } from '../project/xaml-project.js';
import { statsOf } from './given-path.js';
import { UsageError } from './usage-error.js';

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** The project that a path is in or stands for, and which of its files the path means. */
function scopeOf(given: string): [XamlProject, (path: string) => boolean] {
  const stats = statsOf(given);
  const real = realpathSync.native(given);
  if (isDotNetProject(real)) return scopeOf(join(real, '..'));
  if (stats.isFile() && !isXaml(real)) throw new UsageError(`'${given}' is not a .xaml file. Name one, or a folder.`);
  const holdsApplication = stats.isDirectory() && new ProjectFolder(real).files.some(isApplicationFile);
  const project = new XamlProject(
    stats.isFile() ? projectRootOf(real) : holdsApplication ? real : enclosingProject(real),
  );
  const part = project.folder.pathOf(real);
  return [project, (path) => !part || path === part || path === `${part}.ts` || path.startsWith(`${part}/`)];
}

function summaryOf(findings: readonly Finding[], files: number): string {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const warnings = findings.length > errors ? ` and ${counted(findings.length - errors, 'warning')}` : '';
  return `Checked ${counted(files, 'XAML file')}: ${errors > 0 ? counted(errors, 'error') : 'no errors'}${warnings}.`;
}

/** Prints what is wrong with a project, or what a port of it needs. Returns whether all is well. */
export function checkCommand(path: string, asJson: boolean): boolean {
  const [project, isWanted] = scopeOf(path);
  const { folder } = project;
  const files = folder.files.filter((each) => isXaml(each) && isWanted(each)).length;
  if (files === 0) throw new UsageError(`'${path}' has no .xaml files.`);
  const [porting, findings] = project.isUnported
    ? portingReport(project, isWanted)
    : [undefined, checkProject(project, isWanted)];

  if (asJson) {
    const problems = findings.map(({ file, line, column, severity, message }) => ({
      file,
      line,
      column,
      severity,
      message,
    }));
    console.log(JSON.stringify({ root: folder.root, problems, porting }, undefined, 2));
  } else if (porting) console.log(printPortingReport(porting, findings));
  else {
    for (const finding of findings) {
      // From the current folder, so that a terminal can open it.
      const near = toPosix(relative('.', folder.fileAt(finding.file)));
      const place = formatLocation({ ...finding, file: near.startsWith('../') ? finding.file : near });
      console.log(`${place} ${finding.severity === 'warning' ? 'Warning: ' : ''}${finding.message}`);
    }
    console.log(summaryOf(findings, files));
  }
  return findings.every(({ severity }) => severity !== 'error');
}
