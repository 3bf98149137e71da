const FIRST_MILLISECONDS = 250;
const LONGEST_MILLISECONDS = 10_000;

/** How long to wait after some failures in a row. The spread keeps clients that lost one server from returning at once. */
export function backoff(failures: number): number {
  return Math.min(FIRST_MILLISECONDS * 2 ** failures, LONGEST_MILLISECONDS) * (0.5 + Math.random() / 2);
}
