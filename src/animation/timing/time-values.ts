import { TimeSpan } from '../../format/index.js';
import { nullable, parseDouble, ValueType } from '../../properties/index.js';

/** Reads one of some words, a number that ends in a sign, or else a time. */
function parseTime<T>(
  text: string,
  words: readonly string[],
  example: string,
  other?: (text: string) => T | undefined,
): T | TimeSpan {
  const trimmed = text.trim();
  const word = words.find((each) => each.toLowerCase() === trimmed.toLowerCase());
  try {
    return (word as T | undefined) ?? other?.(trimmed) ?? TimeSpan.parse(trimmed);
  } catch {
    throw new Error(`'${text}' is not a time. Write one such as ${[example, ...words].join(' or ')}.`);
  }
}

const isLength = (value: unknown): boolean => value instanceof TimeSpan && value.totalMilliseconds >= 0;

/** How long one pass takes. `Automatic` is a second for an animation, and for a group as long as its children need. */
export type Duration = TimeSpan | 'Automatic' | 'Forever';
export const Duration: ValueType<Duration> = new ValueType<Duration>(
  'Duration',
  (value) => isLength(value) || value === 'Automatic' || value === 'Forever',
  (text) => parseTime(text, ['Automatic', 'Forever'], '0:0:0.3'),
);

/** How often a timeline plays: a number of times, for a length of time, or for ever. */
export type RepeatBehavior = number | TimeSpan | 'Forever';
export const RepeatBehavior: ValueType<RepeatBehavior> = new ValueType<RepeatBehavior>(
  'RepeatBehavior',
  (value) => (typeof value === 'number' && value >= 0) || isLength(value) || value === 'Forever',
  (text) =>
    parseTime(text, ['Forever'], '2x or 0:0:5', (count) =>
      /x$/i.test(count) ? parseDouble(count.slice(0, -1)) : undefined,
    ),
);

/** When a key frame's value is reached. `Uniform` shares out the time evenly, and `Paced` keeps the speed even. */
export type KeyTime = TimeSpan | `${number}%` | 'Uniform' | 'Paced';
export const KeyTime: ValueType<KeyTime> = new ValueType<KeyTime>(
  'KeyTime',
  (value) =>
    typeof value === 'string'
      ? value === 'Uniform' || value === 'Paced' || (/^[\d.]+%$/.test(value) && Number.parseFloat(value) <= 100)
      : isLength(value),
  (text) =>
    parseTime(text, ['Uniform', 'Paced'], '0:0:0.3 or 50%', (part): KeyTime | undefined =>
      part.endsWith('%') ? `${parseDouble(part.slice(0, -1))}%` : undefined,
    ),
);

export const optionalTimeType: ValueType<TimeSpan | null> = nullable(TimeSpan);
