import type { Command } from '../../mvvm/index.js';
import { interfaceType } from '../../properties/index.js';
import { guarded } from '../dispatch/problems.js';
import type { UIElement } from '../elements/ui-element.js';

export const commandType = interfaceType<Command<never>>('command', 'execute');

/** Something that runs a command, as a button or a key binding does. */
export interface CommandSource {
  readonly command: Command<never> | null;
  readonly commandParameter: unknown;
  readonly commandTarget: UIElement | null;
}

/** A routed command takes the element to start from as a second argument, which any other command ignores. */
interface AnyCommand {
  canExecute?(parameter: unknown, target: UIElement): boolean;
  execute(parameter: unknown, target: UIElement): unknown;
}

/** Tracked. With no command the answer is yes, since nothing stands in the way. */
export function canRunCommand(source: CommandSource, element: UIElement): boolean {
  const command: AnyCommand | null = source.command;
  return command?.canExecute?.(source.commandParameter, source.commandTarget ?? element) ?? true;
}

/** Returns whether the command ran. */
export function runCommand(source: CommandSource, element: UIElement): boolean {
  const command: AnyCommand | null = source.command;
  if (!command || !canRunCommand(source, element)) return false;
  guarded(() => command.execute(source.commandParameter, source.commandTarget ?? element));
  return true;
}
