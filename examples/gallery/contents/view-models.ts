export const VIEW_MODELS = [];
