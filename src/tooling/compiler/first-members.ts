export const FIRST_MEMBERS: Readonly<Record<string, string>> = {};
