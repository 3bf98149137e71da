/** Refuses a format string, and says why. */
export function invalidFormat(format: string, cause: string): never {
  throw new Error(`The format '${format}' is not valid: ${cause}.`);
}
