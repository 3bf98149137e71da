import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { PNG } from 'pngjs';
import { vi } from 'vitest';
import { buildCommand } from '#layers/tooling';
import { eventually } from '../support/browser.js';
import { listen } from '../support/http-server.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { withNamespaces } from '../support/xaml.js';

const POLICY = "default-src 'self'; img-src 'self' data: blob:";
const MEDIA_TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.svg': 'image/svg+xml', '.png': 'image/png' };

const CODE_BEHIND = `import { start } from 'library';
import View from './MainWindow.xaml';

export class MainWindow extends View {
  begin(): unknown {
    return start(this, this.findName('subject'), (text: unknown) => (this.output.text = String(text)));
  }
}`;

function libraryOf({ imports = {}, library = () => {} }) {
  const lines = Object.entries(imports).map(([entry, names]) => `import { ${String(names)} } from '${entry}';`);
  const given = ['window', 'subject', 'say', ...Object.values(imports)].join();
  // The text of a method has its name, and that of an arrow function has not.
  const member = String(library).replace(/^(?=(async )?\()/, 'library: ');
  return `${lines.join('\n')}
    export const start = (window, subject, say) => ({ ${member} }).library({ ${given} });`;
}

/**
 * Builds an application of one window, serves it under the documented policy, and gives its address.
 *
 * - `view` is the window's content, and `attributes` are the window's own.
 * - `library` is a function that becomes a package in node_modules, and runs when the window has loaded. It is given the
 *   `window`, the element named `subject`, a function `say` that shows a text, and the names in `imports`.
 * - `files` are any others of the project.
 */
export async function serveApplication(application) {
  const { view = '', attributes = '', files = {} } = application;
  const folder = temporaryFolder();
  const all = {
    'package.json': '{ "name": "tests", "type": "module" }',
    'App.xaml': withNamespaces('<Application x:Class="Tests.App" StartupUri="MainWindow.xaml"/>'),
    'MainWindow.xaml': withNamespaces(`<Window x:Class="Tests.MainWindow" Loaded="Begin" ${attributes}>
      <StackPanel HorizontalAlignment="Left">${view}<TextBlock Name="output"/></StackPanel></Window>`),
    'MainWindow.xaml.ts': CODE_BEHIND,
    'node_modules/library/package.json': '{ "name": "library", "type": "module", "exports": "./index.js" }',
    'node_modules/library/index.js': libraryOf(application),
    ...files,
  };
  for (const [path, content] of Object.entries(all)) {
    mkdirSync(dirname(join(folder, 'project', path)), { recursive: true });
    writeFileSync(join(folder, 'project', path), content);
  }

  // The command sets the variable, and says what it has written.
  vi.stubEnv('NODE_ENV', 'production');
  const log = vi.spyOn(console, 'log').mockReturnValue();
  try {
    await buildCommand(join(folder, 'project'), { out: join(folder, 'site'), base: undefined, preview: false });
  } finally {
    log.mockRestore();
    vi.unstubAllEnvs();
  }

  return listen((request, response) => {
    const path = request.url === '/' ? 'index.html' : request.url;
    const type = MEDIA_TYPES[extname(path)] ?? 'application/octet-stream';
    try {
      const content = readFileSync(join(folder, 'site', path));
      response.writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': POLICY }).end(content);
    } catch {
      response.writeHead(404).end();
    }
  });
}

/** Waits for the screen to have a colour, such as `#ff0000`, at a point. */
export function hasColor(page, x, y, color) {
  return eventually(async () => {
    const { data } = PNG.sync.read(await page.screenshot({ clip: { x, y, width: 1, height: 1 } }));
    return `#${data.toString('hex', 0, 3)}`;
  }).toBe(color);
}

/** A PNG file of one red pixel. */
export const RED_PICTURE = PNG.sync.write(
  Object.assign(new PNG({ width: 1, height: 1 }), { data: Buffer.from([255, 0, 0, 255]) }),
);
