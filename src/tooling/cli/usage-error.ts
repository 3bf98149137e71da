/** A fault in what the command was given. It is shown as one line, with no stack. */
export class UsageError extends Error {}
