// Opens every XAML file under some folders as a preview, in Node, and sorts the failures by cause.
//   npx tsx tools/corpus/main.ts FOLDER...
import { readdirSync } from 'node:fs';
import { register } from 'node:module';
import { join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Application, onProblem, ResourceDictionary, UIElement } from 'xamlet';
import { show } from 'xamlet/testing';
import { isApplicationFile, projectRootOf } from '#layers/tooling';

register('./preview-hooks.ts', import.meta.url);

/** What a preview says of the C# that it cannot run, and of the files and resources that come with that. */
const OF_THE_PROJECT =
  / is missing\.| There is no (resource|type) | has no (method|(dependency )?property|static member) | x:Code holds /;

const build = async (file: string): Promise<unknown> => new (await import(pathToFileURL(file).href)).default();

/** Builds a file, with its application's resources, and lays it out or else builds each of its resources. */
async function open(file: string, folder: string): Promise<void> {
  const app = readdirSync(folder).find(isApplicationFile);
  if (app && join(folder, app) !== file) await build(join(folder, app));
  const root = await build(file);
  const resources = root instanceof Application ? root.resources : root;
  if (root instanceof UIElement) show(root).dispose();
  else if (resources instanceof ResourceDictionary) for (const key of resources.keys()) resources.get(key);
}

async function faultsOf(file: string, folder: string): Promise<string[]> {
  const faults: string[] = [];
  const listening = onProblem(({ severity, message }) => {
    if (severity === 'error' || (severity === 'missing' && !OF_THE_PROJECT.test(message))) faults.push(message);
  });
  await open(file, folder).catch((error: Error) => faults.push(error.message));
  Application.current?.shutdown();
  listening.dispose();
  return faults;
}

const files = process.argv.slice(2).flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.xaml$/i.test(path))
    .map((path) => resolve(folder, path)),
);
const causes = new Map<string, { readonly files: Set<string>; readonly example: string }>();
let opened = 0;
for (const file of files) {
  const folder = projectRootOf(file);
  const faults = await faultsOf(file, folder);
  if (faults.length === 0) opened++;
  for (const fault of faults) {
    const [, place, cause] = /^(?:(.*?:\d+:\d+) )?(.*)/.exec(fault)!;
    if (!causes.has(cause!)) causes.set(cause!, { files: new Set(), example: place ? join(folder, place) : file });
    causes.get(cause!)!.files.add(file);
  }
}
for (const [cause, { files: failed, example }] of [...causes].sort((a, b) => b[1].files.size - a[1].files.size))
  console.log(`${failed.size}\t${cause}\t${relative('.', example)}`);
console.log(`${opened} of ${files.length} files open with no error and no unsupported feature.`);
// A view may have left a timer or an animation running.
process.exit();
