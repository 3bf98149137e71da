export const DRAWING = [];
