import type { Command } from '../../mvvm/index.js';
import { interfaceType } from '../../properties/index.js';
import { Watcher } from '../../reactive/index.js';
import { guarded, reportUncaught } from '../dispatch/problems.js';
import type { UIElement } from '../elements/ui-element.js';
import { $viewHost } from '../internals.js';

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

/** Disables an element while it is shown and its command cannot run. Its `isEnabledCore` gives `canExecute`. */
export class CommandWatcher extends Watcher<boolean> {
  canExecute = true;

  constructor(
    private readonly source: CommandSource,
    private readonly element: UIElement,
  ) {
    super();
  }

  /** Until the element is shown, the parameter's binding may not have run, and a command should not be asked about null. */
  restart(): void {
    if (this.element[$viewHost]) this.run();
    else this.stop();
  }

  override read(): boolean {
    try {
      return canRunCommand(this.source, this.element);
    } catch (error) {
      reportUncaught(error);
      return false;
    }
  }

  protected override react(canExecute: boolean): void {
    this.canExecute = canExecute;
    this.element.coerceValue((this.element.constructor as typeof UIElement).isEnabledProperty);
  }
}

/** Returns whether the command ran. */
export function runCommand(source: CommandSource, element: UIElement): boolean {
  const command: AnyCommand | null = source.command;
  if (!command || !canRunCommand(source, element)) return false;
  guarded(() => command.execute(source.commandParameter, source.commandTarget ?? element));
  return true;
}
