// What the commonest members of .NET's own types are in TypeScript.
import { type CsType, elementOf, type Kind, kindOf, named } from './cs-type.js';
import type { Module } from './module.js';
import { type Code, primary } from './scope.js';

/**
 * By a member's name, and for a method its number of arguments after a slash: the TypeScript, and the C# type of the
 * result. In the first, $0 is the receiver, $1 the first argument, $* all of them, and @name an export of Xamlet.
 * In the second, T is the receiver's element, K and V a map's key and value, and R what the last argument gives.
 */
type Table = Readonly<Record<string, readonly [code: string, type?: string]>>;

const CULTURE = '@CultureInfo.currentCulture';
const formatted = (format: string): readonly [string, string] => [`@formatValue($0, ${format}, ${CULTURE})`, 'string'];
const dateAfter = (milliseconds: number): readonly [string, string] => [
  `new Date(+$0 + $1 * ${milliseconds})`,
  'DateTime',
];
const FORMATS: Table = {
  'ToString/0': formatted('undefined'),
  'ToString/1': formatted('$1'),
  'ToString/2': ['@formatValue($0, $1, $2)', 'string'],
};
const NUMBERS: Table = { ...FORMATS, 'CompareTo/1': ['Math.sign($0 - $1)', 'int'], 'Equals/1': ['$0 === $1', 'bool'] };

/** Here the receiver is always an array. */
const LINQ: Table = {
  'Any/0': ['$0.length > 0', 'bool'],
  'Any/1': ['$0.some($1)', 'bool'],
  'All/1': ['$0.every($1)', 'bool'],
  'Count/0': ['$0.length', 'int'],
  'Count/1': ['$0.filter($1).length', 'int'],
  'Contains/1': ['$0.includes($1)', 'bool'],
  'Where/1': ['$0.filter($1)', 'List<T>'],
  'Select/1': ['$0.map($1)', 'List<R>'],
  'First/0': ['$0[0]', 'T'],
  'First/1': ['$0.find($1)', 'T'],
  'FirstOrDefault/0': ['$0[0] ?? $zero', 'T'],
  'FirstOrDefault/1': ['$0.find($1) ?? $zero', 'T'],
  'Last/0': ['$0.at(-1)', 'T'],
  'LastOrDefault/0': ['$0.at(-1) ?? $zero', 'T'],
  'ElementAt/1': ['$0[$1]', 'T'],
  'Skip/1': ['$0.slice($1)', 'List<T>'],
  'Take/1': ['$0.slice(0, $1)', 'List<T>'],
  'Concat/1': ['[...$0, ...$1]', 'List<T>'],
  'Append/1': ['[...$0, $1]', 'List<T>'],
  'Distinct/0': ['[...new Set($0)]', 'List<T>'],
  'Sum/0': ['$0.reduce((sum, each) => sum + each, 0)', 'T'],
  'Sum/1': ['$0.map($1).reduce((sum, each) => sum + each, 0)', 'R'],
  'Max/0': ['Math.max(...$0)', 'T'],
  'Max/1': ['Math.max(...$0.map($1))', 'R'],
  'Min/0': ['Math.min(...$0)', 'T'],
  'Min/1': ['Math.min(...$0.map($1))', 'R'],
  'ToList/0': ['[...$0]', 'List<T>'],
  'ToArray/0': ['[...$0]', 'List<T>'],
};

const BY_KIND: Partial<Record<Kind, Table>> = {
  integer: { ...NUMBERS, 'ToString/0': ['String($0)', 'string'] },
  real: NUMBERS,
  boolean: { 'ToString/0': formatted('undefined'), 'GetValueOrDefault/0': ['$0 ?? false', 'bool'] },
  span: {
    ...FORMATS,
    TotalSeconds: ['$0.totalSeconds', 'double'],
    TotalMinutes: ['$0.totalMinutes', 'double'],
    TotalDays: ['$0.totalDays', 'double'],
  },
  string: {
    Length: ['$0.length', 'int'],
    'ToString/0': ['$0', 'string'],
    'Equals/1': ['$0 === $1', 'bool'],
    'Trim/0': ['$0.trim()', 'string'],
    'ToUpper/0': ['$0.toUpperCase()', 'string'],
    'ToLower/0': ['$0.toLowerCase()', 'string'],
    'ToUpperInvariant/0': ['$0.toUpperCase()', 'string'],
    'ToLowerInvariant/0': ['$0.toLowerCase()', 'string'],
    'Contains/1': ['$0.includes($1)', 'bool'],
    'StartsWith/1': ['$0.startsWith($1)', 'bool'],
    'EndsWith/1': ['$0.endsWith($1)', 'bool'],
    'IndexOf/1': ['$0.indexOf($1)', 'int'],
    'Substring/1': ['$0.slice($1)', 'string'],
    'Substring/2': ['$0.slice($1).slice(0, $2)', 'string'],
    'Replace/2': ['$0.split($1).join($2)', 'string'],
    'Split/1': ['$0.split($1)', 'List<string>'],
  },
  date: {
    ...FORMATS,
    Date: ['new Date(new Date($0).setHours(0, 0, 0, 0))', 'DateTime'],
    Year: ['$0.getFullYear()', 'int'],
    Month: ['$0.getMonth() + 1', 'int'],
    Day: ['$0.getDate()', 'int'],
    Hour: ['$0.getHours()', 'int'],
    Minute: ['$0.getMinutes()', 'int'],
    Second: ['$0.getSeconds()', 'int'],
    'Add/1': dateAfter(1),
    'AddDays/1': dateAfter(86_400_000),
    'AddHours/1': dateAfter(3_600_000),
    'AddMinutes/1': dateAfter(60_000),
    'AddSeconds/1': dateAfter(1000),
    'ToShortDateString/0': formatted("'d'"),
    'ToLongDateString/0': formatted("'D'"),
    'ToShortTimeString/0': formatted("'t'"),
    'ToLongTimeString/0': formatted("'T'"),
  },
  array: {
    Count: ['$0.length', 'int'],
    Length: ['$0.length', 'int'],
    'Add/1': ['$0.push($1)'],
    'AddRange/1': ['$0.push(...$1)'],
    'Insert/2': ['$0.splice($1, 0, $2)'],
    'RemoveAt/1': ['$0.splice($1, 1)'],
    'Remove/1': ['$0.includes($1) && !!$0.splice($0.indexOf($1), 1)', 'bool'],
    'Clear/0': ['$0.splice(0)'],
    'IndexOf/1': ['$0.indexOf($1)', 'int'],
    'Exists/1': ['$0.some($1)', 'bool'],
    'Find/1': ['$0.find($1) ?? $zero', 'T'],
    'ForEach/1': ['$0.forEach($1)'],
    'AsReadOnly/0': ['$0', 'List<T>'],
  },
  collection: {
    Count: ['$0.length', 'int'],
    'Add/1': ['$0.add($1)'],
    'Insert/2': ['$0.insert($1, $2)'],
    'Remove/1': ['$0.remove($1)', 'bool'],
    'RemoveAt/1': ['$0.removeAt($1)'],
    'Move/2': ['$0.move($1, $2)'],
    'Clear/0': ['$0.clear()'],
    'IndexOf/1': ['$0.indexOf($1)', 'int'],
    'Contains/1': ['$0.includes($1)', 'bool'],
    'Any/0': ['$0.length > 0', 'bool'],
  },
  map: {
    Count: ['$0.size', 'int'],
    Keys: ['[...$0.keys()]', 'List<K>'],
    Values: ['[...$0.values()]', 'List<V>'],
    'Add/2': ['$0.set($1, $2)'],
    'Remove/1': ['$0.delete($1)', 'bool'],
    'Clear/0': ['$0.clear()'],
    'ContainsKey/1': ['$0.has($1)', 'bool'],
    'GetValueOrDefault/2': ['$0.get($1) ?? $2', 'V'],
    'TryGetValue/2': ['($2 = $0.get($1)) !== undefined', 'bool'],
  },
  set: {
    Count: ['$0.size', 'int'],
    'Add/1': ['$0.add($1)'],
    'Remove/1': ['$0.delete($1)', 'bool'],
    'Clear/0': ['$0.clear()'],
    'Contains/1': ['$0.has($1)', 'bool'],
  },
  task: { 'ConfigureAwait/1': ['$0', 'Task<K>'] },
  function: { 'Invoke/*': ['$0($*)'] },
  services: {
    Services: ['$0', 'IServiceProvider'],
    ServiceProvider: ['$0', 'IServiceProvider'],
    'Build/0': ['$0', 'IHost'],
    'BuildServiceProvider/*': ['$0', 'IServiceProvider'],
    'CreateScope/0': ['$0.createScope()', 'IServiceScope'],
    'Start/0': [''],
    'StartAsync/*': ['Promise.resolve()', 'Task'],
    'StopAsync/*': ['Promise.resolve()', 'Task'],
    'Dispose/0': ['$0.dispose()'],
  },
};

/** For a receiver of any other type. The compiler refuses those that do not fit it. */
const OTHERS: Table = {
  Count: ['$0.length', 'int'],
  'Contains/1': ['$0.includes($1)', 'bool'],
  'ToString/0': ['String($0)', 'string'],
  'RaiseCanExecuteChanged/0': ['$0.notifyCanExecuteChanged()'],
};

const mathOf = (...names: string[]): Table =>
  Object.fromEntries(names.map((name) => [`Math.${name}/*`, [`Math.${name.toLowerCase()}($*)`, 'double']]));
const STATICS: Table = {
  'String.Empty': ["''", 'string'],
  'String.IsNullOrEmpty/1': ['!$1', 'bool'],
  'String.IsNullOrWhiteSpace/1': ['!$1?.trim()', 'bool'],
  'String.Join/2': ['[...$2].join($1)', 'string'],
  'String.Format/*': [`@formatComposite($1, [$+], ${CULTURE})`, 'string'],
  'Environment.NewLine': ["'\\n'", 'string'],
  // The first is the program itself, and a page has no others.
  'Environment.GetCommandLineArgs/0': ['[location.href]', 'List<string>'],
  'Host.CreateDefaultBuilder/*': ['@Container.default', 'IHostBuilder'],
  'Host.CreateApplicationBuilder/*': ['@Container.default', 'IHostBuilder'],
  'Ioc.Default': ['@Container.default', 'IServiceProvider'],
  ...mathOf('Sqrt', 'Pow', 'Sin', 'Cos', 'Tan', 'Atan2', 'Exp', 'Floor'),
  'Math.PI': ['Math.PI', 'double'],
  'Math.Ceiling/1': ['Math.ceil($1)', 'double'],
  'Math.Abs/1': ['Math.abs($1)', 'R'],
  'Math.Max/2': ['Math.max($1, $2)', 'R'],
  'Math.Min/2': ['Math.min($1, $2)', 'R'],
  'Math.Clamp/3': ['Math.min(Math.max($1, $2), $3)', 'R'],
  'Double.NaN': ['NaN', 'double'],
  'Double.PositiveInfinity': ['Infinity', 'double'],
  'Double.MaxValue': ['Number.MAX_VALUE', 'double'],
  'Double.IsNaN/1': ['Number.isNaN($1)', 'bool'],
  'Double.TryParse/2': [`($2 = @parseNumber($1 ?? '', ${CULTURE})) !== undefined`, 'bool'],
  'Int32.MaxValue': ['2147483647', 'int'],
  'Int32.TryParse/2': [`Number.isInteger(($2 = @parseNumber($1 ?? '', ${CULTURE})))`, 'bool'],
  'DateTime.Now': ['new Date()', 'DateTime'],
  'DateTime.Today': ['new Date(new Date().setHours(0, 0, 0, 0))', 'DateTime'],
  'DateTime.TryParse/2': [`($2 = @parseDate($1 ?? '', ${CULTURE})) !== undefined`, 'bool'],
  'Guid.NewGuid/0': ['crypto.randomUUID()', 'string'],
  'Task.CompletedTask': ['Promise.resolve()', 'Task'],
  'Task.FromResult/1': ['Promise.resolve($1)', 'Task<R>'],
  'Task.Delay/1': ['new Promise<void>((resolve) => setTimeout(resolve, +$1))', 'Task'],
  'Convert.ToString/1': ["String($1 ?? '')", 'string'],
  'Object.ReferenceEquals/2': ['$1 === $2', 'bool'],
  'Console.WriteLine/1': ['console.log($1)'],
  'Debug.WriteLine/1': ['console.debug($1)'],
  'DependencyProperty.UnsetValue': ['@unsetValue'],
  'EventArgs.Empty': ['undefined'],
};
const CLASS_NAMES: Readonly<Record<string, string>> = {
  object: 'Object',
  string: 'String',
  double: 'Double',
  decimal: 'Double',
  Decimal: 'Double',
  int: 'Int32',
};

export const isLibraryType = (name: string): boolean =>
  Object.keys(STATICS).some((key) => key.startsWith(`${CLASS_NAMES[name] ?? name}.`));

function resultType(
  text: string | undefined,
  receiver: CsType | undefined,
  given: readonly Code[],
): CsType | undefined {
  if (!text) return undefined;
  const [, name, argument] = /^(\w+)(?:<(\w+)>)?$/.exec(text)!;
  const last = given.at(-1)?.type;
  const result =
    last?.name === 'Func' ? last.args.at(-1) : (given.find(({ type }) => kindOf(type) !== 'integer')?.type ?? last);
  const variables: Record<string, CsType | undefined> = {
    T: elementOf(receiver),
    K: receiver?.args[0],
    V: receiver?.args[1],
    R: result,
  };
  if (Object.hasOwn(variables, name!)) return variables[name!];
  return argument ? named(name!, resultType(argument, receiver, given)) : named(name!);
}

/** A member of a .NET type, if it is in the tables. `count` is undefined for a property. */
export function libraryMember(
  receiver: Code,
  name: string,
  count: number | undefined,
): ((module: Module, given: readonly Code[], zero: string) => Code) | undefined {
  const { type, isType } = receiver;
  const prefix = isType ? `${CLASS_NAMES[type!.name] ?? type!.name}.` : '';
  const keys = count === undefined ? [prefix + name] : [`${prefix}${name}/${count}`, `${prefix}${name}/*`];
  const kind = kindOf(type);
  const tables = isType ? [STATICS] : [kind ? (BY_KIND[kind] ?? {}) : OTHERS, ...(elementOf(type) ? [LINQ] : [])];
  const table = tables.find((each) => keys.some((key) => Object.hasOwn(each, key)));
  if (!table) return undefined;
  const [template, result] = table[keys.find((key) => Object.hasOwn(table, key))!]!;
  const subject =
    table === LINQ && kind !== 'array' && !template.includes('...$0') ? { text: `[...${receiver.text}]` } : receiver;

  return (module, given, zero) => {
    const text = template.replaceAll(
      /@(\w+)|\$(zero|[*+\d])/g,
      (whole, exported: string | undefined, place: string, at: number) => {
        if (exported) return module.use(exported, module.stockName(exported) ? 'xamlet' : 'xamlet/mvvm');
        if (place === 'zero') return zero;
        if (place === '*' || place === '+')
          return given
            .slice(place === '+' ? 1 : 0)
            .map((each) => each.text)
            .join(', ');
        const code = place === '0' ? subject : given[Number(place) - 1]!;
        const standsAlone =
          /([([]|, |\.\.\.)$/.test(template.slice(0, at)) && /^[)\],]/.test(template.slice(at + whole.length));
        return standsAlone ? code.text : primary(code);
      },
    );
    const outside = template.replaceAll(/\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|\[[^\]]*\]|^new /g, '');
    return { text, type: resultType(result, type, given), form: / |^!/.test(outside) ? 'loose' : undefined };
  };
}
