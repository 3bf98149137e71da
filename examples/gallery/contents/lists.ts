export const LISTS = [];
