import { OnDemand } from '../loading/on-demand.js';
import type { extrasPart } from './extras.js';

/** The code for `onRender`, Clip, OpacityMask and Effect. It needs all of geometry and drawing, and few views use it. */
export const drawingExtras: OnDemand<typeof extrasPart> = new OnDemand(
  'drawings, clips and effects',
  async () => (await import('./extras.js')).extrasPart,
);
