import { painted } from '../painted.js';
import { openForm } from './xamlet-form.js';

const container = document.querySelector<HTMLElement>('#app')!;
let close = await openForm(container);

async function reopen(times: number): Promise<void> {
  for (let count = 0; count < times; count++) {
    close();
    close = await openForm(container);
    await new Promise((resolve) => setTimeout(resolve));
  }
  await painted();
}

Object.assign(globalThis, { reopen });
