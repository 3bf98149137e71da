/** What to undo when the tests of the current file are over. */
export const cleanups = [];
