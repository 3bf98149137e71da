import { ValueType } from '../../properties/index.js';

/** A URI. The build replaces one that names a project file with that file's address. */
export const uriType: ValueType<string | null> = new ValueType<string | null>(
  'Uri',
  (value) => typeof value === 'string' || value === null,
  (text) => text.trim(),
);
