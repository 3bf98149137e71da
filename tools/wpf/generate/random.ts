import { createHash } from 'node:crypto';

const WORDS = `a an the of to in by for order invoice customer total amount delivery address quantity price paid open
  Monday January report summary warehouse AVAILABLE Payment Wave Type follow-up e-mail well-known (draft) 12.50 2024
  100% café Straße reconciliation internationalisation yes, no. why? and/or office difficult`.split(/\s+/);
const COLOURS = [
  'Red',
  'SeaGreen',
  'RoyalBlue',
  'Gold',
  'Orchid',
  'DarkOrange',
  'teal',
  '#333',
  '#8B4513',
  '#FF87CEEB',
  '#80FF00FF',
];

/** A source of random choices. Ranges include both ends. */
export interface Random {
  int(low: number, high: number): number;
  /** Mostly a whole number, sometimes a fraction. */
  number(low: number, high: number): number;
  /** A number with two decimal places. */
  fraction(low: number, high: number): number;
  chance(odds: number): boolean;
  pick<const T extends readonly unknown[]>(...choices: T): T[number];
  /** One of the choices at these odds, else undefined. */
  maybe<const T extends readonly unknown[]>(odds: number, ...choices: T): T[number] | undefined;
  /** Between `low` and `high` results of `make`. */
  times<T>(low: number, high: number, make: (index: number) => T): T[];
  /** Between `low` and `high` of the choices, shuffled. */
  some<T>(low: number, high: number, choices: readonly T[]): T[];
  /** An element name that this source has not given before. */
  name(): string;
  colour(): string;
  words(low: number, high: number): string;
  thickness(low: number, high: number): string;
  horizontal(): string;
  vertical(): string;
  bool(): string;
}

/** Random choices that depend on the seed alone. */
export function createRandom(seed: string): Random {
  let draws = 0;
  let names = 0;
  const next = (): number => createHash('sha1').update(`${seed}/${draws++}`).digest().readUInt32LE() / 2 ** 32;
  const random: Random = {
    int: (low, high) => low + Math.floor(next() * (high - low + 1)),
    number: (low, high) =>
      random.chance(0.75) ? random.int(Math.ceil(low), Math.floor(high)) : random.fraction(low, high),
    fraction: (low, high) => Math.round((low + next() * (high - low)) * 100) / 100,
    chance: (odds) => next() < odds,
    pick: (...choices) => choices[random.int(0, choices.length - 1)],
    maybe: (odds, ...choices) => (random.chance(odds) ? random.pick(...choices) : undefined),
    times: (low, high, make) => Array.from({ length: random.int(low, high) }, (_, index) => make(index)),
    some: (low, high, choices) =>
      choices
        .map((choice) => ({ choice, rank: next() }))
        .sort((one, other) => one.rank - other.rank)
        .slice(0, random.int(low, high))
        .map(({ choice }) => choice),
    name: () => `e${names++}`,
    colour: () => random.pick(...COLOURS),
    words: (low, high) => random.times(low, high, () => random.pick(...WORDS)).join(' '),
    thickness: (low, high) => {
      const sides = random.pick(1, 2, 4);
      return random.times(sides, sides, () => random.number(low, high)).join(random.pick(',', ',', ' '));
    },
    horizontal: () => random.pick('Left', 'Center', 'Right', 'Stretch'),
    vertical: () => random.pick('Top', 'Center', 'Bottom', 'Stretch'),
    bool: () => random.pick('True', 'False'),
  };
  return random;
}
