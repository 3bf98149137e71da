import { Application, Color, type SolidColorBrush, type ThemeMode } from 'xamlet';

/** No system colour stands for these brushes, so they do not follow the theme by themselves. */
const OWN_COLORS = {
  Danger: { light: '#B3261E', dark: '#FF99A4' },
  Sheet: { light: 'White', dark: 'Transparent' },
};

/** The theme of the whole gallery. It is kept in the address, as `?theme=Dark`. */
export class ThemeChoice {
  readonly modes = [
    { mode: 'None', name: 'Default theme' },
    { mode: 'Light', name: 'Fluent light' },
    { mode: 'Dark', name: 'Fluent dark' },
  ] as const;

  constructor() {
    const wanted = new URLSearchParams(location.search).get('theme') ?? import.meta.env.VITE_THEME;
    const named = this.modes.find(({ mode }) => mode === wanted);
    if (named) this.mode = named.mode;
  }

  get mode(): ThemeMode {
    return Application.current!.themeMode;
  }

  set mode(mode: ThemeMode) {
    const application = Application.current!;
    application.themeMode = mode;
    for (const [key, { light, dark }] of Object.entries(OWN_COLORS))
      (application.resources.get(key) as SolidColorBrush).color = Color.parse(mode === 'Dark' ? dark : light);
    const address = new URL(location.href);
    address.searchParams.set('theme', mode);
    history.replaceState(history.state, '', address);
  }
}
