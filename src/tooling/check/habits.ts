// What to write in the place of a habit from C#, for TypeScript's errors about one.

import { isOverrideName } from '../../controls/index.js';
import { findEvent } from '../../framework/index.js';
import { findStockType } from '../../markup/index.js';
import { camelCase, pascalCase } from '../../syntax/index.js';
import { OPT_IN } from './uncalled-overrides.js';

/** A test of the error's words, and the advice. The first that fits is given. */
const HABITS: readonly (readonly [RegExp, string])[] = [
  [
    /(?:member(?: named)?|find name) '(?:ObservableObject|BindableBase|ViewModelBase|INotifyPropertyChanged)'/,
    'A view model needs no base class. Declare what changes as @observable accessor.',
  ],
  [
    /Property '(?:on|raise|notify)PropertyChanged'|Property 'setProperty'/i,
    'An @observable accessor notifies by itself. For a plain member, call propertyChanged(this).',
  ],
  [
    /'RelayCommand' cannot be used as a value|(?:member(?: named)?|find name) '(?:Async)?(?:Relay|Delegate)Command'/,
    "Write command(action, { canExecute }), from 'xamlet/mvvm'.",
  ],
  [/in common with type 'CommandOptions/, 'Write command(action, { canExecute }).'],
  [/ClassAccessorDecorator(?:Target|Context)/, "Write 'accessor' before the member's name: @observable accessor name."],
  [
    /exported member(?: named)? '\w*EventArgs'/,
    'An event that tells nothing more than its source has plain RoutedEventArgs.',
  ],
  [
    /exported member(?: named)? '\w*PropertyMetadata'|Property 'register\w*' does not exist on type 'typeof Depend/i,
    "Write dependencyProperty(this, 'Name', Type, { default, changed }).",
  ],

  [/Property 'count' does not exist on type 'ObservableCollection/i, 'Write length.'],
  [/can't be used to index type 'ObservableCollection/, 'Write at(index), or set(index, item).'],
  [/does not exist on type 'ObservableCollection[^?]*$/, 'Its toArray() has all that an array has.'],
];

/** WPF's `On…` methods, which a class has only if it asks. `code` is the source from the error on. */
function adviceOnOverride(words: string, code: string): string | undefined {
  const [, initial, rest] = /^[oO]n(\p{Lu})(\w*)/u.exec(code) ?? [];
  if (!initial || !words.includes("cannot have an 'override' modifier")) return undefined;
  const listen = `call this.addHandler in the constructor, with the class's ${initial.toLowerCase()}${rest}Event.`;
  if (isOverrideName(`on${initial}${rest}`)) return `Write ${OPT_IN}, or for an event ${listen}`;
  return words.includes('Did you mean') ? undefined : `For an event, ${listen}`;
}

/** An event that is used as a member, as in `button.Click += handler`. */
function adviceOnEvent(words: string): string | undefined {
  const [, member = '', type = ''] = /^Property '(\w+)' does not exist on type '(\w+)'/.exec(words) ?? [];
  const stock = findStockType(type, true)?.described;
  return (
    stock && findEvent(stock, pascalCase(member)) && `Write addHandler(${type}.${camelCase(member)}Event, handler).`
  );
}

/** TypeScript's words, without types that are too long to read, and with advice if they are about a habit. */
export function withAdvice(words: string, code: string): string {
  const advice =
    adviceOnOverride(words, code) ?? adviceOnEvent(words) ?? HABITS.find(([test]) => test.test(words))?.[1];
  const short = words.replaceAll(/(?<=type ')([^']{50})[^']{70,}(?=')/gi, '$1…');
  return advice ? `${short} ${advice}` : short;
}
