import { awaitPart, globalResources, OnDemand, reportUncaught } from '../../framework/index.js';
import { enumeration, type ValueOf } from '../../properties/index.js';
import { batch, Signal, watch } from '../../reactive/index.js';
import { openWindows } from '../windows/open-windows.js';
import type { Window } from '../windows/window.js';
import { activeTheme, lateStyles, lateStylesAdded } from './active-theme.js';
import type { fluentTheme } from './fluent-theme.js';

/** `None` is the default theme. The others are Fluent, and `System` follows the person's choice of light or dark. */
export const ThemeMode = enumeration('None', 'Light', 'Dark', 'System');
export type ThemeMode = ValueOf<typeof ThemeMode>;

export const systemIsDark = new Signal(false);
export const applicationMode = new Signal<ThemeMode>('None');
const windowMode = new Signal<ThemeMode>('None');

export const fluentOnDemand = new OnDemand<typeof fluentTheme>(
  'the Fluent theme',
  async () => (await import('./fluent-theme.js')).fluentTheme,
);

/** What a mode comes to now. Without an argument, the mode that is in force. */
export function schemeOf(
  mode = applicationMode.value === 'None' ? windowMode.value : applicationMode.value,
): Exclude<ThemeMode, 'System'> {
  return mode === 'System' ? (systemIsDark.value ? 'Dark' : 'Light') : mode;
}

export function windowModeChanged(window: Window): void {
  fluentOnDemand.use((theme) => theme.paintWindow(window));
  if (windowMode.value === 'None' || window === openWindows[0]) windowMode.value = window.themeMode;
}

export function resetThemeModes(): void {
  batch(() => (applicationMode.value = windowMode.value = 'None'));
}

/** The module of a view may bring new controls. This waits for their Fluent styles too, if Fluent is in use. */
export async function withItsStyles<Module>(loading: Promise<Module>): Promise<Module> {
  const module = await loading;
  await globalResources.themeArrival;
  return module;
}

/** Switches at once if all of Fluent that the controls need is here, and otherwise when it has come. */
function followMode(): void {
  const isWanted = schemeOf() !== 'None';
  if (!isWanted && !activeTheme.isFluent) return;
  if (fluentOnDemand.isHere && (!isWanted || lateStyles.size === 0))
    return fluentOnDemand.use((theme) => theme.apply());
  globalResources.themeArrival ??= awaitPart(downloadFluent().catch(reportUncaught));
}

async function downloadFluent(): Promise<void> {
  const fetching = fluentOnDemand.call((theme) => theme.fetchStyles());
  await fetching.finally(() => (globalResources.themeArrival = undefined));
  followMode();
}

watch(() => `${schemeOf()} ${systemIsDark.value} ${lateStylesAdded.value}`, followMode);
