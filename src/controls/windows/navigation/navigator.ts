import {
  CommandBinding,
  CommandManager,
  Keyboard,
  Mouse,
  NavigationCommands,
  type RoutedCommand,
  type RoutedEventArgs,
} from '../../../framework/index.js';
import type { Class } from '../../../properties/index.js';
import type { ObservableCollection } from '../../../reactive/index.js';
import { ContentControl } from '../../content/content-control.js';
import { $contentChanged, $journal } from '../../internals.js';
import type { JournalEntry } from './journal-entry.js';
import type { NavigationHost, NavigationService } from './navigation-service.js';

/** The members that Frame and NavigationWindow share, which pass the work on to their service. */
export interface NavigatorMembers {
  /** Setting it navigates. */
  source: string | null;
  readonly currentSource: string | null;
  readonly canGoBack: boolean;
  readonly canGoForward: boolean;
  /** The nearest first. */
  readonly backStack: ObservableCollection<JournalEntry>;
  readonly forwardStack: ObservableCollection<JournalEntry>;
  navigate: NavigationService['navigate'];
  goBack(): void;
  goForward(): void;
  refresh(): void;
  stopLoading(): void;
  removeBackEntry(): JournalEntry | null;
}

const members: Partial<NavigatorMembers> & ThisType<NavigationHost> = {
  get currentSource() {
    return this.navigationService.currentSource;
  },
  get backStack() {
    return this.navigationService[$journal].back;
  },
  get forwardStack() {
    return this.navigationService[$journal].forward;
  },
};

const { browseBack, browseForward, refresh, goToPage } = NavigationCommands;

/** Gives a class those members, and has it answer the navigation commands, their keys and the mouse's side buttons. */
export function makeNavigator(type: Class<NavigationHost>): void {
  Object.defineProperties(type.prototype, Object.getOwnPropertyDescriptors(members));
  for (const name of ['navigate', 'goBack', 'goForward', 'refresh', 'stopLoading', 'removeBackEntry'] as const) {
    function forward(this: NavigationHost, target: unknown, extraData: unknown): unknown {
      return this.navigationService[name](target, extraData);
    }
    Object.defineProperty(type.prototype, name, { value: forward, writable: true, configurable: true });
  }
  ContentControl.contentProperty.overrideMetadata(type, {
    changed: (owner, { newValue }) => owner.navigationService[$contentChanged](newValue),
  });

  const bind = (
    command: RoutedCommand,
    run: (service: NavigationService, parameter: unknown) => unknown,
    can?: 'canGoBack' | 'canGoForward',
  ): void => {
    const binding = new CommandBinding<NavigationHost>(
      command,
      (owner, { parameter }) => run(owner.navigationService, parameter),
      (owner, args) => (args.canExecute = !can || owner.navigationService[can]),
    );
    CommandManager.registerClassCommandBinding(type, binding);
  };
  bind(browseBack, (service) => service.goBack(), 'canGoBack');
  bind(browseForward, (service) => service.goForward(), 'canGoForward');
  bind(refresh, (service) => service.refresh());
  bind(goToPage, (service, page) => service.navigate(page));

  const step = (owner: NavigationHost, args: RoutedEventArgs, isMeant: (command: RoutedCommand) => boolean): void => {
    const command = [browseBack, browseForward].find(isMeant);
    args.handled = !!command?.canExecute(null, owner);
    if (args.handled) command!.execute(null, owner);
  };
  Keyboard.keyDownEvent.addClassHandler(type, (owner, args) =>
    step(owner, args, ({ inputGestures }) => inputGestures.some((each) => each.matches(args))),
  );
  Mouse.mouseUpEvent.addClassHandler(type, (owner, args) =>
    step(owner, args, (command) => args.changedButton === (command === browseBack ? 'XButton1' : 'XButton2')),
  );
}
