/** Each has a label, a text box, a check box and a button, which makes 60 controls. */
export const FIELD_NAMES: readonly string[] = Array.from({ length: 15 }, (_, index) => `Field ${index + 1}`);
