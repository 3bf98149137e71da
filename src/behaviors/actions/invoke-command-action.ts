import { CultureInfo } from '../../format/index.js';
import {
  $steps,
  absent,
  commandType,
  converterType,
  describeAbsence,
  PropertyPath,
  readStep,
  runCommand,
  type UIElement,
  type ValueConverter,
} from '../../framework/index.js';
import type { Command } from '../../mvvm/index.js';
import { dependencyProperty } from '../../properties/index.js';
import { InteractionAction } from '../attaching/base-classes.js';
import { $ownerElement, $warn } from '../internals.js';

/** Runs a command, if it can run. */
export class InvokeCommandAction extends InteractionAction {
  static readonly commandProperty = dependencyProperty(this, 'Command', commandType);
  static readonly commandNameProperty = dependencyProperty(this, 'CommandName', String);
  static readonly commandParameterProperty = dependencyProperty(this, 'CommandParameter', Object);
  static readonly passEventArgsToCommandProperty = dependencyProperty(this, 'PassEventArgsToCommand', Boolean);
  static readonly eventArgsParameterPathProperty = dependencyProperty(this, 'EventArgsParameterPath', String);
  static readonly eventArgsConverterProperty = dependencyProperty(this, 'EventArgsConverter', converterType);
  static readonly eventArgsConverterParameterProperty = dependencyProperty(this, 'EventArgsConverterParameter', Object);

  declare command: Command<never> | null;
  /** Without a command, the member of the associated object that holds one. */
  declare commandName: string;
  /** While this is null, the parameter comes from the event: by the path, else the converter, else as it is. */
  declare commandParameter: unknown;
  declare passEventArgsToCommand: boolean;
  declare eventArgsParameterPath: string;
  declare eventArgsConverter: ValueConverter | null;
  declare eventArgsConverterParameter: unknown;

  protected override invoke(args: unknown): void {
    const command = this.command ?? (this.#follow(this.associatedObject, this.commandName) as Command<never> | null);
    if (!command) return;
    const commandParameter =
      this.commandParameter ??
      this.#follow(args, this.eventArgsParameterPath) ??
      this.eventArgsConverter?.convert(args, Object, this.eventArgsConverterParameter, CultureInfo.currentCulture) ??
      (this.passEventArgsToCommand ? args : null);
    runCommand({ command, commandParameter, commandTarget: null }, this[$ownerElement] as UIElement);
  }

  #follow(start: unknown, path: string): unknown {
    let value = path ? start : null;
    for (const step of new PropertyPath(path)[$steps]) {
      const holder = value;
      value = holder == null ? null : readStep(holder, step);
      if (value !== absent) continue;
      this[$warn](describeAbsence(holder, step));
      return null;
    }
    return value;
  }
}
