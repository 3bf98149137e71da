import { randomUUID } from 'node:crypto';
import type { Database } from './database.js';

/** Each save notifies this channel with the JSON of the record's id and version. */
export const CHANGES = 'xamlet_records';

export interface Row {
  /** The ETag, with its quotes. */
  readonly version: string;
  /** The JSON that was sent, kept as text, since jsonb refuses some of what JSON allows. */
  readonly body: string;
}

const CREATE = `
  DO $$ BEGIN
    -- Instances that start together take turns.
    PERFORM pg_advisory_xact_lock(hashtext('xamlet_records'));
    CREATE TABLE IF NOT EXISTS xamlet_records (id text PRIMARY KEY, version text NOT NULL, body text NOT NULL);
  END $$`;

const INSERT = 'INSERT INTO xamlet_records (id, version, body) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING';
const UPDATE = 'UPDATE xamlet_records SET version = $2, body = $3 WHERE id = $1 AND version = $4';

export async function createTable(database: Database): Promise<void> {
  await database.query(CREATE);
}

export async function loadRecord(database: Database, id: string): Promise<Row | undefined> {
  return (await database.query<Row>('SELECT version, body FROM xamlet_records WHERE id = $1', [id])).rows[0];
}

/**
 * Gives the new version, or undefined if the record is not at the expected one. The check, the write and the
 * notification are one statement, so an instance that dies at any moment has done all of them or none.
 */
export async function saveRecord(
  database: Database,
  id: string,
  body: string,
  expected: string | undefined,
): Promise<string | undefined> {
  const version = `"${randomUUID()}"`;
  const { rows } = await database.query(
    `WITH saved AS (${expected === undefined ? INSERT : UPDATE} RETURNING id, version)
     SELECT pg_notify('${CHANGES}', row_to_json(saved)::text) FROM saved`,
    expected === undefined ? [id, version, body] : [id, version, body, expected],
  );
  return rows.length > 0 ? version : undefined;
}
