// Speaks TypeScript's content mapper protocol on standard input and output, so that `tsc` and editors see XAML's types.
import { SourceText } from '../../syntax/index.js';
import { projectRootOf } from '../project/project-folder.js';
import { XamlProject } from '../project/xaml-project.js';
import { declareStrings, declareView } from './declarations.js';

interface Request {
  readonly id?: number | string;
  readonly method: string;
  readonly params: { readonly fileName: string; readonly content: string };
}

/** How long a listing of the project serves. A build maps all its files within this, and an editor sees new ones. */
const FRESH_MILLISECONDS = 2000;
const projects = new Map<string, { readonly project: XamlProject; readonly made: number }>();

function projectOf(file: string): XamlProject {
  const root = projectRootOf(file);
  const known = projects.get(root);
  if (!known || Date.now() - known.made > FRESH_MILLISECONDS)
    projects.set(root, { project: new XamlProject(root), made: Date.now() });
  return projects.get(root)!.project;
}

function transform({ fileName, content }: Request['params']): object {
  const project = projectOf(fileName);
  const source = new SourceText(project.folder.pathOf(fileName), content);
  const { text, faults } = /\.resx$/i.test(fileName) ? declareStrings(source) : declareView(project, source);
  const diagnostics = faults.map(({ location, reason }) => ({
    messageText: reason,
    start: source.offsetOf(location) + content.length - source.text.length,
    length: 0,
    code: 1,
  }));
  return { extension: '.ts', text, diagnostics };
}

function answer({ method, params }: Request): object | null {
  if (method === 'initialize') return { positionEncoding: 'utf-16', diagnosticSource: 'xamlet' };
  if (method === 'transform') return transform(params);
  return method === 'openProject' ? {} : null;
}

let input = Buffer.alloc(0);
process.stdin.on('data', (chunk: Buffer) => {
  input = Buffer.concat([input, chunk]);
  for (;;) {
    const header = /^Content-Length: (\d+)\r\n(?:.+\r\n)*\r\n/i.exec(input.toString('latin1', 0, 200));
    const end = header ? header[0].length + Number(header[1]) : Infinity;
    if (input.length < end) return;
    const request: Request = JSON.parse(input.toString('utf8', header![0].length, end));
    input = input.subarray(end);
    if (request.id === undefined) continue;
    const body = JSON.stringify({ jsonrpc: '2.0', id: request.id, result: answer(request) });
    process.stdout.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }
});
