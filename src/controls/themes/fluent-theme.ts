import { globalResources, resourceChanges, ResourceDictionary } from '../../framework/index.js';
import { batch } from '../../reactive/index.js';
import { openWindows } from '../windows/open-windows.js';
import type { Window } from '../windows/window.js';
import { activeTheme, lateStyles, provideFluentStyle, type StyleMaker } from './active-theme.js';
import { fluentPalette } from './fluent-palette.js';
import { fluentOnDemand, schemeOf, type ThemeMode } from './theme-mode.js';

const palettes = new WeakMap<ResourceDictionary, ResourceDictionary>();

/** Puts a scheme's palette beneath all else in a dictionary, in place of the one that was there. */
function paint(target: ResourceDictionary, scheme: ThemeMode): void {
  const { mergedDictionaries: merged } = target;
  const [before, palette] = [palettes.get(target), scheme === 'None' ? undefined : fluentPalette(scheme === 'Dark')];
  batch(() => {
    if (before) merged.remove(before);
    if (!palette) return;
    palettes.set(target, palette);
    merged.insert(0, palette);
  });
}

/** What only an application that uses Fluent needs, besides the styles. */
export const fluentTheme = {
  paintWindow(window: Window): void {
    paint(window.resources, schemeOf(window.themeMode));
  },

  /** A style may use controls that bring more styles, and may be based on those. So none is used until all are here. */
  async fetchStyles(): Promise<void> {
    const fetched = new Map<StyleMaker, StyleMaker>();
    const missing = (): StyleMaker[] => [...lateStyles.keys()].filter((standard) => !fetched.has(standard));
    for (let round = missing(); round.length > 0; round = missing()) {
      const downloads = round.map(async (standard) =>
        fetched.set(standard, (await lateStyles.get(standard)!()).default),
      );
      await Promise.all(downloads);
    }
    for (const [standard, fluent] of fetched) provideFluentStyle(standard, fluent);
  },

  /** Puts the mode that is in force into effect. */
  apply(): void {
    const scheme = schemeOf();
    batch(() => {
      activeTheme.isFluent = scheme !== 'None';
      if (activeTheme.isFluent || globalResources.generic)
        paint((globalResources.generic ??= new ResourceDictionary()), scheme);
      for (const window of openWindows) if (window.themeMode === 'System') fluentTheme.paintWindow(window);
      resourceChanges.notify();
    });
    // Only now do the controls have the styles in whose resources their parts look.
    resourceChanges.notify();
  },
};

// A development server and XamlReader load this module with all the others, and need not wait for it.
fluentOnDemand.provide(fluentTheme);
