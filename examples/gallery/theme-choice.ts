import { Application, Color, type SolidColorBrush, type ThemeMode } from 'xamlet';

/** The theme of the whole gallery. It is kept in the address, as `?theme=Dark`. */
export class ThemeChoice {
  readonly modes = [
    { mode: 'None', name: 'Default theme' },
    { mode: 'Light', name: 'Fluent light' },
    { mode: 'Dark', name: 'Fluent dark' },
  ] as const;

  constructor() {
    const named = this.modes.find(({ mode }) => mode === new URLSearchParams(location.search).get('theme'));
    if (named) this.mode = named.mode;
  }

  get mode(): ThemeMode {
    return Application.current!.themeMode;
  }

  set mode(mode: ThemeMode) {
    const application = Application.current!;
    application.themeMode = mode;
    // No system colour stands for danger, so this one brush does not follow the theme by itself.
    (application.resources.get('Danger') as SolidColorBrush).color = Color.parse(
      mode === 'Dark' ? '#FF99A4' : '#B3261E',
    );
    const address = new URL(location.href);
    address.searchParams.set('theme', mode);
    history.replaceState(history.state, '', address);
  }
}
