import { exposeTask } from 'xamlet/mvvm';
import { countPrimes } from './count-primes.js';

exposeTask(countPrimes);
