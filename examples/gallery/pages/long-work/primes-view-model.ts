import { command, hasInputErrors, observable, type WorkerTask, workerTask } from 'xamlet/mvvm';
import type { countPrimes } from './count-primes.js';

const countInWorker = workerTask<typeof countPrimes>(
  () => new Worker(new URL('./primes-worker.ts', import.meta.url), { type: 'module' }),
);

export class PrimesViewModel {
  @observable accessor limit = 10_000_000;
  @observable accessor result = '';

  readonly countCommand = command(
    async (_, work) => {
      this.result = '';
      this.result = `There are ${await this.count(this.limit, work)}.`;
    },
    { canExecute: () => !hasInputErrors(this), onError: (error) => (this.result = (error as Error).message) },
  );

  constructor(private readonly count: WorkerTask<number, number> = countInWorker) {}
}
