import { ResourceKey } from '../../resources/resource-key.js';
import { Style } from '../../styling/style.js';

/** Stands for the ring that the page draws by itself. */
export const standardFocusVisual: Style = new Style();
export const focusVisualStyleKey: ResourceKey = new ResourceKey(
  'SystemParameters.focusVisualStyleKey',
  () => standardFocusVisual,
);
