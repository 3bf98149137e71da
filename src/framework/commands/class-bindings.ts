import type { Command } from '../../mvvm/index.js';
import { type Class, isSubclass } from '../../properties/index.js';
import type { UIElement } from '../elements/ui-element.js';
import { $ownCommandBindings, $standardKey } from '../internals.js';
import type { ApplicationCommands } from './command-libraries.js';
import type { CommandBinding } from './command-manager.js';
import type { RoutedCommand } from './routed-command.js';

interface ClassBinding {
  readonly type: Class;
  readonly binding: CommandBinding;
  /** Stands for the binding's command. */
  readonly key?: string;
}

/** A subclass's bindings come before those of its base classes. */
const classBindings: ClassBinding[] = [];

export function addClassBinding(entry: ClassBinding): void {
  const firstOfBase = classBindings.findIndex(({ type }) => type !== entry.type && isSubclass(entry.type, type));
  classBindings.splice(firstOfBase < 0 ? classBindings.length : firstOfBase, 0, entry);
}

/**
 * Binds one of ApplicationCommands in every instance of a class. The command is given by its key, so that an application
 * which has no routed command does not download them.
 */
export function bindApplicationCommand<T extends UIElement>(
  type: Class<T>,
  key: keyof typeof ApplicationCommands,
  run: (element: T) => unknown,
  canRun: (element: T) => boolean,
): void {
  const binding: CommandBinding<T> = {
    command: null,
    executed: run,
    canExecute(element, args) {
      args.canExecute = canRun(element);
      args.handled = true;
    },
    previewExecuted: null,
    previewCanExecute: null,
  };
  addClassBinding({ type, binding, key: `ApplicationCommands.${key}` });
}

/** The bindings that an element has for a command: its own, and then its class's. */
export function bindingsFor(element: UIElement, command: Command<never>): CommandBinding[] {
  const standardKey = (command as Partial<RoutedCommand>)[$standardKey];
  const ofClass = classBindings.filter(
    ({ type, binding, key }) => (key ? key === standardKey : binding.command === command) && element instanceof type,
  );
  return [
    ...(element[$ownCommandBindings]?.filter((binding) => binding.command === command) ?? []),
    ...ofClass.map(({ binding }) => binding),
  ];
}
