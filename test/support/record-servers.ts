import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';

/** Starts the example server as a process of its own. It can be killed, and started again at the same address. */
export async function startRecordServer(...options) {
  let child;
  const server = {
    url: undefined,
    async start() {
      const port = server.url ? new URL(server.url).port : '0';
      child = spawn(
        process.execPath,
        ['--import', 'tsx', 'examples/record-server/main.ts', '--port', port, ...options],
        {
          stdio: ['ignore', 'pipe', 'inherit'],
        },
      );
      server.url = await new Promise((resolve, reject) => {
        child.on('exit', () => reject(new Error('The record server ended.')));
        child.stdout.on('data', (line) => resolve(/http:\S+/.exec(line)[0]));
      });
    },
    async kill() {
      if (child.kill('SIGKILL')) await once(child, 'exit');
    },
  };
  onTestFinished(() => server.kill());
  await server.start();
  return server;
}
