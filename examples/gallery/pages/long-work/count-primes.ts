import type { Work } from 'xamlet/mvvm';

function isPrime(number: number): boolean {
  for (let divisor = 2; divisor * divisor <= number; divisor++) if (number % divisor === 0) return false;
  return true;
}

/** It never yields, and never looks whether it has been cancelled. */
export function countPrimes(limit: number, { report }: Work): number {
  if (!Number.isSafeInteger(limit)) throw new RangeError('The limit must be a whole number.');
  let count = 0;
  for (let number = 2; number < limit; number++) {
    if (isPrime(number)) count++;
    if (number % 10_000 === 0) report(number / limit);
  }
  return count;
}
