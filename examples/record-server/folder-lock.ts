// Node has no file locks, and a file that only says "in use" outlives a crash. A socket listens for exactly as long as
// its process lives. So each server listens on a socket of its own in the folder, and only then tries the others there:
// of two that start together, at least one finds the other.
import { createHash, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { connect, createServer, type Server } from 'node:net';
import { join } from 'node:path';

const SUFFIX = '.server-lock';

/** Takes a folder for this process, or throws if another has it. Resolves with the way to give it up. */
export async function lockFolder(given: string): Promise<() => void> {
  mkdirSync(given, { recursive: true });
  const folder = realpathSync.native(given);
  const server = createServer((socket) => socket.destroy()).unref();
  const name = randomUUID() + SUFFIX;
  const unlock = (): void => {
    server.close();
    rmSync(join(folder, name), { force: true });
  };
  if (await (process.platform === 'win32' ? takePipe(server, folder) : takeSocket(server, folder, name))) return unlock;
  unlock();
  throw new Error(`Another server is using the folder '${given}'. Stop it, or choose another folder with --data.`);
}

async function takeSocket(server: Server, folder: string, name: string): Promise<boolean> {
  const listening = within(folder, () => server.listen(name));
  await once(listening, 'listening');
  for (const other of readdirSync(folder).filter((each) => each.endsWith(SUFFIX) && each !== name)) {
    if (await isListening(folder, other)) return false;
    rmSync(join(folder, other), { force: true });
  }
  return true;
}

/** Windows has named pipes in place of socket files, and gives a name to one process at a time. */
async function takePipe(server: Server, folder: string): Promise<boolean> {
  const name = createHash('sha256').update(folder).digest('hex');
  try {
    await once(server.listen(`\\\\.\\pipe\\${name}${SUFFIX}`), 'listening');
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return false;
    throw error;
  }
}

async function isListening(folder: string, name: string): Promise<boolean> {
  const socket = within(folder, () => connect(name));
  try {
    await once(socket, 'connect');
    return true;
  } catch (error) {
    return !['ECONNREFUSED', 'ENOENT'].includes((error as NodeJS.ErrnoException).code!);
  } finally {
    socket.destroy();
  }
}

/** A socket's path has room for about 100 bytes, so it is given from its own folder. */
function within<Result>(folder: string, action: () => Result): Result {
  const before = process.cwd();
  process.chdir(folder);
  try {
    return action();
  } finally {
    process.chdir(before);
  }
}
