// A back end for HttpStore. Usage: npm run server -- [--database URL | --data FOLDER] [--port N] [--host H] [--origin SITE]
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { embeddedDatabase, sharedDatabase } from './database.js';
import { serveRecords } from './server.js';

try {
  const { values } = parseArgs({
    options: {
      database: { type: 'string' },
      data: { type: 'string', default: fileURLToPath(new URL('.data', import.meta.url)) },
      port: { type: 'string', default: '5190' },
      host: { type: 'string' },
      origin: { type: 'string', multiple: true },
    },
  });
  const database = values.database ? sharedDatabase(values.database) : await embeddedDatabase(values.data);
  const options = { port: Number(values.port), host: values.host, origins: values.origin };
  const server = await serveRecords(database, options).catch(async (error: unknown) => {
    await database.close();
    throw error;
  });
  const stop = async (): Promise<void> => {
    await server.close();
    await database.close();
    process.exit();
  };
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void stop());
  console.log(`Serving records at ${server.url}`);
} catch (error) {
  const { message, code } = error as NodeJS.ErrnoException;
  console.error(`The server could not start: ${message || code}`);
  process.exit(1);
}
