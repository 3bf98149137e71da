import { openHost, useNode } from '../node/index.js';
import { type CaseSettings, type SnapshotFrame, runCase } from '../snapshots/index.js';
import { clickAt, pressKeys } from './simulated-input.js';

/**
 * Records what `xamlet snapshot` would, with no browser and no picture. `load` makes the view, after
 * `loadResources` has made the application's dictionary.
 */
export function snapshot(
  load: () => unknown,
  settings: CaseSettings = {},
  loadResources?: () => unknown,
): Promise<SnapshotFrame[]> {
  useNode();
  return runCase(settings, {
    loadResources: async () => loadResources?.(),
    loadView: async () => load(),
    open: openHost,
    resize: async (host, size) => host.resize(size),
    press: async (host, keys) => pressKeys(host, keys),
    click: async (host, point, keys) => clickAt(host, point, keys),
  });
}
