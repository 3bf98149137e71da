// Speaks TypeScript's content mapper protocol on standard input and output, so that `tsc` and editors see XAML's types.

const INTERNAL_ERROR = -32603;

interface Request {
  readonly id?: number | string;
  readonly method: string;
  readonly params: { readonly fileName: string; readonly content: string };
}

async function answer({ method, params }: Request): Promise<object | null> {
  if (method === 'initialize') return { positionEncoding: 'utf-16', diagnosticSource: 'xamlet' };
  // TypeScript waits only five seconds for the first answer, so the compiler is loaded after that.
  if (method === 'transform') return (await import('./map-content.js')).mapContent(params.fileName, params.content);
  return method === 'openProject' ? {} : null;
}

async function respond(request: Request): Promise<void> {
  const outcome = await answer(request).then(
    (result) => ({ result }),
    (error: Error) => ({ error: { code: INTERNAL_ERROR, message: error.stack } }),
  );
  const body = JSON.stringify({ jsonrpc: '2.0', id: request.id, ...outcome });
  process.stdout.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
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
    if (request.id !== undefined) void respond(request);
  }
});
