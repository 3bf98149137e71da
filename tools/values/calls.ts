// A call is a line such as `add|Decimal:1.50|Decimal:2`: a member, its receiver and its arguments. Each value is a kind
// and a text. An answer is a value in the same form, plain text, or `throws`.
import {
  CultureInfo,
  DateOnly,
  DateTime,
  type DateTimeKind,
  DateTimeOffset,
  Decimal,
  TimeOnly,
  TimeSpan,
} from 'xamlet/mvvm';

const TYPES: Record<string, unknown> = { DateOnly, DateTime, DateTimeOffset, Decimal, TimeOnly, TimeSpan };

const READERS: Record<string, (text: string, second: string) => unknown> = {
  type: (name) => TYPES[name],
  int: Number,
  long: (text) => BigInt(text),
  double: Number,
  culture: (name) => CultureInfo.get(name),
  rounding: String,
  Decimal: (text) => Decimal.from(text),
  TimeSpan: (ticks) => TimeSpan.fromTicks(BigInt(ticks)),
  TimeOnly: (ticks) => new TimeOnly(BigInt(ticks)),
  DateOnly: (day) => DateOnly.fromDayNumber(+day),
  DateTime: (ticks, kind) => new DateTime(BigInt(ticks), kind as DateTimeKind),
  DateTimeOffset: (ticks, minutes) => new DateTimeOffset(new DateTime(BigInt(ticks)), TimeSpan.fromMinutes(+minutes)),
};

function read(word: string): unknown {
  const [, kind = '', text = ''] = /^(\w+):(.*)$/s.exec(word)!;
  return kind === 'text' ? text : READERS[kind]!(...(text.split(' ') as [string, string]));
}

function write(value: unknown): string {
  if (value instanceof Decimal) return `Decimal:${value.toJSON()}`;
  if (value instanceof TimeSpan) return `TimeSpan:${value.ticks}`;
  if (value instanceof TimeOnly) return `TimeOnly:${value.ticks}`;
  if (value instanceof DateOnly) return `DateOnly:${value.dayNumber}`;
  if (value instanceof DateTime) return `DateTime:${value.ticks} ${value.kind}`;
  if (value instanceof DateTimeOffset) return `DateTimeOffset:${value.ticks} ${value.offset.totalMinutes}`;
  return String(value);
}

/** What Xamlet makes of a call. */
export function answer(call: string): string {
  const [name = '', ...words] = call.split('|');
  const [receiver, ...values] = words.map(read) as [Function, ...unknown[]];
  if (name !== 'new' && !(name in receiver)) return 'no such member';
  try {
    const member: unknown = Reflect.get(receiver, name);
    if (name === 'new') return write(Reflect.construct(receiver, values));
    return write(typeof member === 'function' ? member.apply(receiver, values) : member);
  } catch (error) {
    return error instanceof TypeError ? String(error) : 'throws';
  }
}

/** An answer of .NET's as Xamlet would write it. Versions of ICU disagree on kinds of space, so all become plain ones. */
export function comparable(text: string): string {
  return text.startsWith('double:') ? String(Number(text.slice('double:'.length))) : text.replace(/\s/g, ' ');
}
