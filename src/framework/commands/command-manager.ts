import type { Command } from '../../mvvm/index.js';
import { type Class, handlerType, type XamlDescription } from '../../properties/index.js';
import { Notifier } from '../../reactive/index.js';
import { Dispatcher } from '../dispatch/dispatcher.js';
import type { UIElement } from '../elements/ui-element.js';
import { type EventHandler, RoutedEvent, RoutedEventArgs } from '../events/routed-event.js';
import { addClassBinding } from './class-bindings.js';
import { commandType } from './command-source.js';

export class ExecutedRoutedEventArgs extends RoutedEventArgs {
  constructor(
    event: RoutedEvent,
    readonly command: Command<never>,
    readonly parameter: unknown,
  ) {
    super(event);
  }
}

export class CanExecuteRoutedEventArgs extends ExecutedRoutedEventArgs {
  canExecute = false;
}

/** Gives a routed command its meaning inside one element. With no `canExecute`, the command can always run. */
export class CommandBinding<Sender = never> {
  static readonly xaml: XamlDescription = {
    members: {
      Command: commandType,
      Executed: handlerType,
      CanExecute: handlerType,
      PreviewExecuted: handlerType,
      PreviewCanExecute: handlerType,
    },
    essential: ['Command'],
  };

  previewExecuted: EventHandler<ExecutedRoutedEventArgs, Sender> | null = null;
  previewCanExecute: EventHandler<CanExecuteRoutedEventArgs, Sender> | null = null;

  constructor(
    public command: Command<never> | null = null,
    public executed: EventHandler<ExecutedRoutedEventArgs, Sender> | null = null,
    public canExecute: EventHandler<CanExecuteRoutedEventArgs, Sender> | null = null,
  ) {}
}

/** Fires when the answers of routed commands may have changed for a reason that is not observable. */
export const requery: Notifier = new Notifier();
const notifyRequery = (): void => requery.notify();

/** The events by which routed commands travel. */
export class CommandManager {
  static readonly previewExecutedEvent = new RoutedEvent<ExecutedRoutedEventArgs>('PreviewExecuted', 'Tunnel');
  static readonly executedEvent = new RoutedEvent<ExecutedRoutedEventArgs>('Executed', 'Bubble');
  static readonly previewCanExecuteEvent = new RoutedEvent<CanExecuteRoutedEventArgs>('PreviewCanExecute', 'Tunnel');
  static readonly canExecuteEvent = new RoutedEvent<CanExecuteRoutedEventArgs>('CanExecute', 'Bubble');

  /** Binds a command in every instance of a class. */
  static registerClassCommandBinding<T extends UIElement>(type: Class<T>, binding: CommandBinding<T>): void {
    addClassBinding({ type, binding });
  }

  /** Has every routed command asked again whether it can run. Each key, click and change of focus does this too. */
  static invalidateRequerySuggested(): void {
    if (requery.subs) Dispatcher.current.post(notifyRequery, 'Background');
  }
}
