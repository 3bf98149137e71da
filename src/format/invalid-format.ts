/** Refuses a format string, and says why. */
export function invalidFormat(format: string, cause: string): never {
  throw new Error(`'${format}' is not a valid format: ${cause}.`);
}

/** Refuses a standard format that the value's type does not have. */
export function unknownLetter(format: string): never {
  invalidFormat(format, 'it is not a standard format for the value');
}
