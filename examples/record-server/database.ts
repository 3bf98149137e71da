/// <reference types="emscripten" />
import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import { lockFolder } from './folder-lock.js';

/** The little that the server needs of PostgreSQL, whether that is embedded or not. */
export interface Database {
  query<Row extends object>(sql: string, parameters?: unknown[]): Promise<{ rows: Row[] }>;
  /** Resolves once notifications are arriving. `lost` is called, once, when they no longer are. */
  listen(channel: string, notified: (payload: string) => void, lost: () => void): Promise<unknown>;
  close(): Promise<unknown>;
}

const TIMEOUT_MILLISECONDS = 5000;

/** PostgreSQL inside this process. It locks the folder, which two would ruin. Without a folder, nothing is kept. */
export async function embeddedDatabase(folder?: string): Promise<Database> {
  const unlock = folder ? await lockFolder(folder) : undefined;
  const database = await PGlite.create(folder).catch((error: unknown) => {
    unlock?.();
    throw error;
  });
  return {
    query: (sql, parameters) => database.query(sql, parameters),
    listen: (channel, notified) => database.listen(channel, notified),
    close: () => database.close().finally(unlock),
  };
}

/** A PostgreSQL server, which any number of instances can share. */
export function sharedDatabase(connectionString: string): Database {
  const settings = {
    connectionString,
    connectionTimeoutMillis: TIMEOUT_MILLISECONDS,
    query_timeout: TIMEOUT_MILLISECONDS,
  };
  const pool = new pg.Pool(settings).on('error', ({ message }) =>
    console.error(`An idle connection failed: ${message}`),
  );
  let listener: pg.Client | undefined;
  return {
    query: (sql, parameters) => pool.query(sql, parameters),
    async listen(channel, notified, lost) {
      const client = (listener = new pg.Client(settings));
      const end = (): void => void client.end();
      client.on('error', end).on('notification', ({ payload }) => notified(payload!));
      try {
        await client.connect();
        await client.query(`LISTEN ${channel}`);
      } catch (error) {
        end();
        throw error;
      }
      // A connection that only listens would never find out that it has died.
      const probe = setInterval(() => void client.query('SELECT 1').catch(end), TIMEOUT_MILLISECONDS);
      client.once('end', () => {
        clearInterval(probe);
        lost();
      });
    },
    close: () => Promise.all([listener?.end(), pool.end()]),
  };
}
