import { type LogicalElement, OnDemand } from '../../framework/index.js';

/** What opens and closes tool tips. It needs ToolTip and Popup, so it comes when the first element gets a tool tip. */
export const toolTips = new OnDemand<{ add(owner: LogicalElement): void }>(
  'tool tips',
  async () => (await import('./tool-tip-timing.js')).toolTipTiming,
);

export function offerToolTip(owner: LogicalElement): void {
  toolTips.use((timing) => timing.add(owner));
}
