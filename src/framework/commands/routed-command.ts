import type { Class, XamlDescription } from '../../properties/index.js';
import type { LogicalElement } from '../elements/logical-element.js';
import { UIElement } from '../elements/ui-element.js';
import type { RoutedEventArgs } from '../events/routed-event.js';
import { FocusManager } from '../input/focus/focus-manager.js';
import { Keyboard } from '../input/keyboard.js';
import { Mouse } from '../input/mouse.js';
import {
  $isQuery,
  $isWithin,
  $ownCommandBindings,
  $raisePair,
  $routeParent,
  type $standardKey,
  $trackPlace,
} from '../internals.js';
import { bindingsFor } from './class-bindings.js';
import {
  CanExecuteRoutedEventArgs,
  type CommandBinding,
  CommandManager,
  ExecutedRoutedEventArgs,
  requery,
} from './command-manager.js';
import type { InputGesture } from './gestures.js';

/** A command with no action of its own. It travels up from an element to the nearest CommandBinding for it. */
export class RoutedCommand {
  static readonly xaml: XamlDescription = { members: { InputGestures: { listOf: Object } } };

  /** @internal Names one of the standard commands: `ApplicationCommands.copy`. */
  declare [$standardKey]?: string;

  constructor(
    readonly name: string = '',
    readonly ownerType: Class | null = null,
    /** The keys and clicks that run it wherever it is bound. */
    readonly inputGestures: InputGesture[] = [],
  ) {}

  /** Whether a binding between the target and the root says that it can run. What the handlers read is tracked. */
  canExecute(parameter: unknown = null, target: UIElement | null = Keyboard.focusedElement): boolean {
    requery.track();
    target?.[$trackPlace]();
    const args = new CanExecuteRoutedEventArgs(CommandManager.previewCanExecuteEvent, this, parameter);
    args[$isQuery] = true;
    startOf(this, target)?.[$raisePair](args, CommandManager.canExecuteEvent);
    return args.canExecute;
  }

  execute(parameter: unknown = null, target: UIElement | null = Keyboard.focusedElement): void {
    const args = new ExecutedRoutedEventArgs(CommandManager.previewExecutedEvent, this, parameter);
    startOf(this, target)?.[$raisePair](args, CommandManager.executedEvent);
  }

  static {
    CommandManager.previewCanExecuteEvent.addClassHandler(UIElement, (element, args) =>
      ask(element, args, 'previewCanExecute'),
    );
    CommandManager.canExecuteEvent.addClassHandler(UIElement, (element, args) => ask(element, args, 'canExecute'));
    CommandManager.previewExecutedEvent.addClassHandler(UIElement, (element, args) =>
      run(element, args, 'previewExecuted'),
    );
    CommandManager.executedEvent.addClassHandler(UIElement, (element, args) => run(element, args, 'executed'));
    Keyboard.keyDownEvent.addClassHandler(UIElement, runByGesture);
    Mouse.mouseDownEvent.addClassHandler(UIElement, runByGesture);
    for (const event of [
      Keyboard.keyUpEvent,
      Mouse.mouseUpEvent,
      Keyboard.gotKeyboardFocusEvent,
      Keyboard.lostKeyboardFocusEvent,
    ]) {
      event.addClassHandler(UIElement, () => CommandManager.invalidateRequerySuggested(), { handledEventsToo: true });
    }
  }
}

/** A routed command with a caption. */
export class RoutedUICommand extends RoutedCommand {
  static override readonly xaml: XamlDescription = { members: { Text: String } };

  constructor(
    public text: string = '',
    name?: string,
    ownerType?: Class | null,
    inputGestures?: InputGesture[],
  ) {
    super(name, ownerType, inputGestures);
  }
}

/** From a tool bar or a menu that does not bind it, a command goes to the element that had the focus before. */
function startOf(command: RoutedCommand, target: UIElement | null): UIElement | null {
  const scope = target && FocusManager.getFocusScope(target);
  for (
    let stop: LogicalElement | null | undefined = target;
    stop && stop !== scope?.[$routeParent];
    stop = stop[$routeParent]
  )
    if (stop instanceof UIElement && bindingsFor(stop, command).length > 0) return target;
  const outer = scope?.[$routeParent] && FocusManager.getFocusScope(scope[$routeParent]);
  const focused = outer && FocusManager.getFocusedElement(outer);
  return focused && !focused[$isWithin](scope) ? focused : target;
}

/** A command's own gestures work inside each element that binds it. */
function runByGesture(element: UIElement, args: RoutedEventArgs): void {
  const target = args.originalSource as UIElement;
  for (const { command } of element[$ownCommandBindings] ?? []) {
    if (!(command instanceof RoutedCommand) || !command.inputGestures.some((gesture) => gesture.matches(args)))
      continue;
    args.handled = command.canExecute(null, target);
    if (args.handled) return command.execute(null, target);
  }
}

function answers(binding: CommandBinding, element: UIElement, args: CanExecuteRoutedEventArgs): boolean {
  if (binding.canExecute) binding.canExecute(element as never, args);
  else args.canExecute = binding.executed !== null;
  return args.canExecute;
}

function ask(element: UIElement, args: CanExecuteRoutedEventArgs, handler: 'previewCanExecute' | 'canExecute'): void {
  for (const binding of bindingsFor(element, args.command)) {
    if (handler === 'canExecute') answers(binding, element, args);
    else binding.previewCanExecute?.(element as never, args);
    args.handled ||= args.canExecute;
    if (args.handled) return;
  }
}

function run(element: UIElement, args: ExecutedRoutedEventArgs, handler: 'previewExecuted' | 'executed'): unknown {
  const query = new CanExecuteRoutedEventArgs(CommandManager.canExecuteEvent, args.command, args.parameter);
  const binding = bindingsFor(element, args.command).find(
    (each) => each[handler] && (!each.canExecute || answers(each, element, query)),
  );
  args.handled = binding !== undefined;
  return binding?.[handler]!(element as never, args);
}
