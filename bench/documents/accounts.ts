export interface Account {
  readonly name: string;
  readonly notes: readonly string[];
  readonly lines: readonly { order: string; item: string; quantity: number; amount: number }[];
}

const WORDS = (
  'the of and for delivery invoice order warehouse customer payment quantity summary January address report ' +
  'harbour freight pallet balance credit overdue agreed monthly carrier received inspected returned'
).split(' ');

/** So many accounts fill a page of the report. */
const ACCOUNTS_PER_PAGE = 0.755;

/** The same data each time, for a report of about so many pages. Each account has three paragraphs and a table of 45 rows. */
export function accountsFor(pages: number): Account[] {
  let seed = 1;
  const next = (below: number): number => (seed = (seed * 48_271) % 2_147_483_647) % below;
  const words = (count: number): string => Array.from({ length: count }, () => WORDS[next(WORDS.length)]).join(' ');
  return Array.from({ length: Math.round(pages * ACCOUNTS_PER_PAGE) }, (_, index) => ({
    name: `Account ${index + 1}: ${words(3)}`,
    notes: [60, 80, 50].map((count) => `${words(count)}.`),
    lines: Array.from({ length: 45 }, () => ({
      order: `SO-${100_000 + next(900_000)}`,
      item: words(2 + next(5)),
      quantity: 1 + next(200),
      amount: next(1_000_000) / 100,
    })),
  }));
}
