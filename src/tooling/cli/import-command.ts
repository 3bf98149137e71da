import { type Imported, importProject } from '../import/import-project.js';
import { writeNewFiles } from '../scaffold/project-files.js';
import { checkIsNoFile, nextSteps } from './new-command.js';

const LIST = 'PORTING.md';

function listOf({ leftovers, missing, faults, inCodePage }: Imported): string {
  const section = (heading: string, note: string, lines: readonly string[]): string =>
    lines.length > 0 ? `\n## ${heading}\n\n${note}\n\n${lines.map((line) => `- [ ] ${line}\n`).join('')}` : '';
  const members = leftovers.map(({ file, name, what }) => `${file}: \`${name}\` ${what}`);
  return `# Left to port\n${
    section('Code', 'Each has its C# as a comment.', members) +
      section(
        'What the XAML uses and nothing supplies',
        'These are placeholders for as long as package.json has `"preview": true`.',
        missing,
      ) +
      section(
        'Read as Windows-1252',
        'These files name no encoding. If their text has come out wrong, save them as UTF-8 and import them again.',
        inCodePage,
      ) +
      section('Faults in the XAML', '`xamlet check` reports these.', faults) || '\nNothing.\n'
  }`;
}

/** Starts a project from a WPF one, and lists what is left to do by hand. */
export async function importCommand(path: string, folder: string): Promise<void> {
  checkIsNoFile(folder);
  const imported = await importProject(path, folder);
  const files = { ...imported.files, [LIST]: listOf(imported) };
  const kept = writeNewFiles(folder, files);
  const section = (heading: string, lines: readonly string[]): string =>
    lines.length > 0 ? `${heading}:\n${lines.map((line) => `  ${line}\n`).join('')}\n` : '';
  console.log(
    section(
      'Left to port',
      imported.leftovers.map(({ file, name, what }) => `${file}: ${name} ${what}`),
    ) +
      section('Shown as placeholders, or left out', imported.missing) +
      section('Faults in the XAML', imported.faults) +
      section('Not UTF-8, and so read as Windows-1252', imported.inCodePage) +
      section('Already there, and left as they are', kept) +
      `Wrote ${Object.keys(files).length - kept.length} files to ${folder}. ${LIST} lists what is left. Next:\n\n${nextSteps(folder)}`,
  );
}
