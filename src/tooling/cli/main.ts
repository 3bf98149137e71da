import { parseArgs, type ParseArgsConfig } from 'node:util';
import { messageOf, suggest, XamlError } from '../../syntax/index.js';
import { ownManifest } from '../project/package-files.js';
import { BuildError, UsageError } from './usage-error.js';

const HELP = `Xamlet runs WPF XAML in the browser.

  xamlet new FOLDER
      Starts an application, with a view model and its tests.

  xamlet import WPF_PROJECT NEW_FOLDER
      Starts an application from a C# one. It never overwrites a file.

  xamlet run [PATH] [--port NUMBER] [--open]
      Serves one .xaml file, or a project, on this computer only.
      What the project lacks is shown as a placeholder, and listed.
      Ctrl+Shift+X in the page opens the inspector.

  xamlet check [PATH] [--json]
      Checks XAML, and its bindings, handlers and resources against the TypeScript.
      For a C# project, it reports what a port needs.

  xamlet build [PATH] --out FOLDER [--base PATH] [--preview]
      Writes the application as static files.

  xamlet snapshot PATH... --out FOLDER
      Lays out .xaml files, or folders of them, in a browser, and writes
      NAME.snapshot.json and NAME.png for each.

  xamlet print TEMPLATE.xaml [--data DATA.json] --out FILE.pdf|FILE.xps
               [--page-size 5x2in] [--font FILE.ttf]...
      Fills a document with data, and writes it as PDF or XPS. Needs no browser.

  xamlet --version`;

function parse<const Options extends ParseArgsConfig['options']>(
  args: string[],
  options: Options,
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const unknown = /Unknown option '([^']+)'/.exec(messageOf(error))?.[1];
    const known = Object.keys(options ?? {}).map((name) => `--${name}`);
    throw new UsageError(
      unknown ? `There is no option ${unknown}.${suggest(unknown, known, ' See xamlet --help.')}` : messageOf(error),
    );
  }
}

/** The path that a command was given, or the current folder. */
function onePath(command: string, [path = '.', another]: readonly string[]): string {
  if (another !== undefined)
    throw new UsageError(`xamlet ${command} takes one path. Put quotes around a path that has spaces.`);
  return path;
}

const COMMANDS: Readonly<Record<string, (args: string[]) => Promise<number>>> = {
  async new(args) {
    const { positionals } = parse(args, {});
    if (positionals.length === 0) throw new UsageError('Write it as: xamlet new FOLDER');
    const { newCommand } = await import('./new-command.js');
    newCommand(onePath('new', positionals));
    return 0;
  },

  async import(args) {
    const { positionals } = parse(args, {});
    if (positionals.length !== 2) throw new UsageError('Write it as: xamlet import WPF_PROJECT NEW_FOLDER');
    const { importCommand } = await import('./import-command.js');
    await importCommand(positionals[0]!, positionals[1]!);
    return 0;
  },

  async check(args) {
    const { values, positionals } = parse(args, { json: { type: 'boolean', default: false } });
    const { checkCommand } = await import('./check-command.js');
    return checkCommand(onePath('check', positionals), values.json) ? 0 : 1;
  },

  async build(args) {
    const { values, positionals } = parse(args, {
      out: { type: 'string' },
      base: { type: 'string' },
      preview: { type: 'boolean', default: false },
    });
    const { out, base, preview } = values;
    if (!out) throw new UsageError('Write it as: xamlet build [PATH] --out FOLDER');
    const { buildCommand } = await import('./build-command.js');
    await buildCommand(onePath('build', positionals), { out, base, preview });
    return 0;
  },
  async run(args) {
    const { values, positionals } = parse(args, {
      port: { type: 'string' },
      open: { type: 'boolean', default: false },
    });
    const path = onePath('run', positionals);
    const port = values.port === undefined ? undefined : Number(values.port);
    if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port <= 65535))
      throw new UsageError('--port takes a number from 0 to 65535.');
    const { runCommand } = await import('./run-command.js');
    await runCommand(path, { port, open: values.open });
    return 0;
  },

  async print(args) {
    const { values, positionals } = parse(args, {
      data: { type: 'string' },
      out: { type: 'string' },
      'page-size': { type: 'string' },
      font: { type: 'string', multiple: true, default: [] },
    });
    const { data, out, font: fonts, 'page-size': pageSize } = values;
    if (positionals.length !== 1 || !out)
      throw new UsageError('Write it as: xamlet print TEMPLATE.xaml --data DATA.json --out FILE.pdf');
    const { printCommand } = await import('./print-command.js');
    return printCommand({ template: positionals[0]!, data, out, pageSize, fonts });
  },

  async snapshot(args) {
    const { values, positionals } = parse(args, { out: { type: 'string' } });
    if (positionals.length === 0 || !values.out)
      throw new UsageError('Write it as: xamlet snapshot PATH... --out FOLDER');
    const { snapshotCommand } = await import('./snapshot-command.js');
    return (await snapshotCommand(positionals, values.out)) > 0 ? 1 : 0;
  },
};

/** Runs the `xamlet` command, and returns its exit code: 1 for a fault in a file, and 2 for one in the arguments. */
export async function main([command, ...args]: string[]): Promise<number> {
  if (
    command === undefined ||
    command === 'help' ||
    [command, ...args].some((word) => word === '--help' || word === '-h')
  ) {
    console.log(HELP);
    return 0;
  }
  if (command === '--version' || command === '-v') {
    console.log(ownManifest().version);
    return 0;
  }
  try {
    if (Object.hasOwn(COMMANDS, command)) return await COMMANDS[command]!(args);
    throw new UsageError(
      `There is no command '${command}'.${suggest(command, Object.keys(COMMANDS), ' See xamlet --help.')}`,
    );
  } catch (error) {
    const isOfFileSystem = error instanceof Error && 'syscall' in error;
    if (!(error instanceof XamlError || error instanceof UsageError || error instanceof BuildError || isOfFileSystem))
      throw error;
    console.error(messageOf(error));
    return error instanceof UsageError ? 2 : 1;
  }
}
