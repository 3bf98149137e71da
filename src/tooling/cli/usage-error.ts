/** A fault in what the command was given. It is shown as one line, with no stack. */
export class UsageError extends Error {}

/** A fault that has stopped the bundler, already in words. */
export class BuildError extends Error {}
