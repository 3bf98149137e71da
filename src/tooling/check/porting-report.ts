import type { Need } from '../../markup/index.js';
import { formatLocation } from '../../syntax/index.js';
import { isXaml } from '../project/project-folder.js';
import type { XamlProject } from '../project/xaml-project.js';
import { checkedFiles, type Finding, findingsOf } from './check-project.js';

/** One thing that a port needs, and the files that use it. */
export interface Needed {
  readonly name: string;
  readonly files: readonly string[];
}

export interface PortingReport {
  /** A view is ready when it loads as it is, with no TypeScript. */
  readonly views: readonly { readonly file: string; readonly ready: boolean }[];
  readonly features: readonly Needed[];
  readonly types: readonly Needed[];
  readonly handlers: readonly Needed[];
  readonly files: readonly Needed[];
  readonly resources: readonly Needed[];
}

const HEADINGS = {
  features: 'WPF features that Xamlet lacks',
  types: 'Types that need TypeScript',
  handlers: 'Handlers that need TypeScript',
  files: 'Files that are missing',
  resources: 'Resources that are missing',
} as const;
const LISTED_FILES = 3;

export function portingReport(project: XamlProject, isWanted: (path: string) => boolean): [PortingReport, Finding[]] {
  const views = checkedFiles(project).filter(({ source }) => isWanted(source.file) && isXaml(source.file));
  const findings = views.flatMap(({ source, faults }) => findingsOf(source, faults, false));
  const needed = (kind: Need['kind']): Needed[] => {
    const users = new Map<string, Set<string>>();
    for (const { need, file } of findings)
      if (need?.kind === kind) users.set(need.name, (users.get(need.name) ?? new Set()).add(file));
    return [...users]
      .map(([name, files]) => ({ name, files: [...files] }))
      .sort((a, b) => b.files.length - a.files.length);
  };
  const report = {
    views: views.map(({ source, faults }) => ({ file: source.file, ready: faults.length === 0 })),
    features: needed('feature'),
    types: needed('type'),
    handlers: needed('handler'),
    files: needed('file'),
    resources: needed('resource'),
  };
  return [report, findings];
}

export function printPortingReport(report: PortingReport, findings: readonly Finding[]): string {
  const section = (heading: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [`${heading} (${lines.length})\n${lines.map((line) => `  ${line}\n`).join('')}`] : [];
  const usersOf = ({ name, files }: Needed): string =>
    `${name}: ${files.slice(0, LISTED_FILES).join(', ')}${files.length > LISTED_FILES ? ` and ${files.length - LISTED_FILES} more` : ''}`;
  const viewsThat = (isReady: boolean): string[] =>
    report.views.filter(({ ready }) => ready === isReady).map(({ file }) => file);
  return [
    ...section('Ready as they are', viewsThat(true)),
    ...section('Not ready', viewsThat(false)),
    ...Object.entries(HEADINGS).flatMap(([key, heading]) =>
      section(heading, report[key as keyof typeof HEADINGS].map(usersOf)),
    ),
    ...section(
      'Faults in the XAML',
      findings.filter(({ need }) => !need).map((finding) => `${formatLocation(finding)} ${finding.message}`),
    ),
    `${viewsThat(true).length} of ${report.views.length} XAML files are ready. xamlet import starts the TypeScript, and xamlet run previews the rest.`,
  ].join('\n');
}
