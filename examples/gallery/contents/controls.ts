export const CONTROLS = [];
