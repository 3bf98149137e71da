/** Raise this when the envelope changes, and go on reading every earlier one. */
const FORMAT = 1;

/** A record's value as both stock stores keep it. */
export interface Envelope {
  readonly format: number;
  readonly value: unknown;
}

export function wrap(value: unknown): Envelope {
  return { format: FORMAT, value };
}

/** Throws for what this release cannot read, which also keeps an edit session from saving over it. */
export function unwrap(id: string, stored: unknown): unknown {
  const { format, value } = Object(stored) as Partial<Envelope>;
  if (format === FORMAT && value !== undefined) return value;
  if (typeof format === 'number' && format > FORMAT)
    throw new Error(`The record '${id}' is in format ${format}, which needs a newer release of this application.`);
  throw new Error(`The record '${id}' is damaged: it has no format or no value.`);
}
