import { Feature, globalResources, resourceChanges, ResourceDictionary } from '../../framework/index.js';
import {
  dependencyProperty,
  type DependencyProperty,
  enumeration,
  parseName,
  type ValueOf,
} from '../../properties/index.js';
import { batch, Signal, watch } from '../../reactive/index.js';
import { Application } from '../windows/application.js';
import { openWindows, Window } from '../windows/window.js';
import { activeTheme } from './active-theme.js';
import { fluentPalette } from './fluent-palette.js';

/** `None` is the default theme. The others are Fluent, and `System` follows the person's choice of light or dark. */
export const ThemeMode = enumeration('None', 'Light', 'Dark', 'System');
export type ThemeMode = ValueOf<typeof ThemeMode>;

declare module '../windows/application.js' {
  interface Application {
    themeMode: ThemeMode;
  }
}

declare module '../windows/window.js' {
  interface Window {
    /** Chooses this window's colours. If the application has no mode, it is the mode of every window. */
    themeMode: ThemeMode;
  }

  namespace Window {
    export const themeModeProperty: DependencyProperty<ThemeMode>;
  }
}

export const systemIsDark = new Signal(false);
const applicationMode = new Signal<ThemeMode>('None');
const windowMode = new Signal<ThemeMode>('None');

/** What a mode comes to now. Without an argument, the mode that is in force. */
export function schemeOf(
  mode = applicationMode.value === 'None' ? windowMode.value : applicationMode.value,
): Exclude<ThemeMode, 'System'> {
  return mode === 'System' ? (systemIsDark.value ? 'Dark' : 'Light') : mode;
}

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

function switchTheme(): void {
  const scheme = schemeOf();
  batch(() => {
    activeTheme.isFluent = scheme !== 'None';
    if (activeTheme.isFluent || globalResources.generic)
      paint((globalResources.generic ??= new ResourceDictionary()), scheme);
    for (const window of openWindows) if (window.themeMode === 'System') paint(window.resources, schemeOf('System'));
    resourceChanges.notify();
  });
  // Only now do the controls have the styles in whose resources their parts look.
  resourceChanges.notify();
}

export const themeModes = new Feature(['ThemeMode'], () => {
  const themeModeProperty = dependencyProperty(Window, 'ThemeMode', ThemeMode, {
    changed(window, { newValue }) {
      paint(window.resources, schemeOf(newValue));
      if (windowMode.value === 'None' || window === openWindows[0]) windowMode.value = newValue;
    },
  });
  Object.assign(Window, { themeModeProperty });
  Object.assign(Application.xaml.members!, { ThemeMode });
  Object.defineProperty(Application.prototype, 'themeMode', {
    get: () => applicationMode.value,
    set: (mode: ThemeMode) => {
      applicationMode.value = parseName(mode, Object.values(ThemeMode));
    },
  });
  Application.exitEvent.addClassHandler(Application, () =>
    batch(() => (applicationMode.value = windowMode.value = 'None')),
  );
  watch(() => `${schemeOf()} ${systemIsDark.value}`, switchTheme);
});
