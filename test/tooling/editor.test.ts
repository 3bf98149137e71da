import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { PLANTED_PROJECT } from './planted-mistakes.js';
import { CHECKOUT, linkPackage, writeProject } from './projects.js';

/** Talks to TypeScript's language server as an editor does. */
async function startEditor(root) {
  const server = spawn(process.execPath, [join(CHECKOUT, 'node_modules/typescript/bin/tsc'), '--lsp', '--stdio'], {
    cwd: root,
  });
  const waiting = new Map();
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  const ask = (method, params) =>
    new Promise((resolve) => send({ id: waiting.set(waiting.size, resolve).size - 1, method, params }));
  onTestFinished(() => void server.stdin.end());

  let input = Buffer.alloc(0);
  server.stdout.on('data', (chunk) => {
    input = Buffer.concat([input, chunk]);
    for (let header; (header = /^Content-Length: (\d+)\r\n\r\n/.exec(input.toString('latin1', 0, 40)));) {
      const end = header[0].length + Number(header[1]);
      if (input.length < end) return;
      const { id, method, result, error } = JSON.parse(input.toString('utf8', header[0].length, end));
      input = input.subarray(end);
      if (!method) waiting.get(id)(error ?? result);
      else if (id !== undefined) send({ id, result: null });
    }
  });
  await ask('initialize', {
    processId: null,
    rootUri: pathToFileURL(root).href,
    capabilities: {},
    initializationOptions: { runExternalCode: true },
  });
  send({ method: 'initialized', params: {} });
  const open = (path, languageId) => {
    const textDocument = { uri: pathToFileURL(join(root, path)).href };
    send({
      method: 'textDocument/didOpen',
      params: {
        textDocument: { ...textDocument, languageId, version: 1, text: readFileSync(join(root, path), 'utf8') },
      },
    });
    return (method, line, character) => ask(`textDocument/${method}`, { textDocument, position: { line, character } });
  };
  open('shop.ts', 'typescript');
  await ask('textDocument/diagnostic', { textDocument: { uri: pathToFileURL(join(root, 'shop.ts')).href } });
  return open;
}

test('an editor shows errors in XAML, completes paths, and goes to members and handlers', async () => {
  const lines = [
    '<Window x:Class="Tests.Right"><Window.DataContext><local:Shop/></Window.DataContext><StackPanel>',
    '<Label Content="{Binding Customer.Na}"/>',
    '<Label Content="{Binding Customer.}"/>',
    '<Label Content="{Binding }"/>',
    '<Button Click="OnKey" Content="{Binding Total}"/>',
    '</StackPanel></Window>',
  ];
  const root = linkPackage(writeProject({ ...PLANTED_PROJECT, 'Right.xaml': lines.join('\n') }));
  const ask = (await startEditor(root))('Right.xaml', 'xaml');
  const offered = async (line) =>
    (await ask('completion', line, lines[line].indexOf('}'))).items.map(({ label }) => label);
  const definition = async (word) => {
    const [{ uri, range }] = await ask('definition', 4, lines[4].indexOf(word) + 1);
    return readFileSync(new URL(uri), 'utf8').split('\n')[range.start.line];
  };

  expect((await ask('diagnostic')).items.map(({ range, message }) => [range.start.line, message]).sort()).toEqual([
    [1, expect.stringContaining("'Na' does not exist on type 'Customer'")],
    [4, expect.stringContaining('OnKey cannot handle Click')],
  ]);
  expect(await offered(1)).toContain('Name');
  expect((await offered(2)).sort()).toEqual(['Id', 'Name', 'URL']);
  expect(await offered(3)).toContain('SaveCommand');
  expect(await definition('Total')).toContain('get total()');
  expect(await definition('OnKey')).toContain('onKey(');
});
