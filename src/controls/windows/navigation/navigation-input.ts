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
import { ContentControl } from '../../content/content-control.js';
import { $contentChanged } from '../../internals.js';
import type { NavigationHost, NavigationService } from './navigation-service.js';

const { browseBack, browseForward, refresh, goToPage } = NavigationCommands;

/** Has a class navigate when its Content is set, and answer the navigation commands, their keys and the mouse's side buttons. */
export function bindNavigationInput(type: Class<NavigationHost>): void {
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
