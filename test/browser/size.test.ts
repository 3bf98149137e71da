import { expect, test } from 'vitest';
import { modulesOfEntry } from '../../bench/bundle.js';
import { BUDGETS, sizeOfNewProject, sizeOfPage } from '../../bench/size.js';

test.each([
  ['a new project', BUDGETS.newProject, sizeOfNewProject],
  ['a form with 60 controls', BUDGETS.form, () => sizeOfPage('bench/form')],
])('%s loads at most %i bytes of gzipped JavaScript before its first screen', async (_, budget, measure) => {
  const bytes = await measure();
  // So little would mean that the measure has missed Xamlet's own chunk.
  expect(bytes).toBeGreaterThan(budget / 2);
  expect(bytes).toBeLessThanOrEqual(budget);
});

test('a small form starts with no control that it does not use, and with no routed command', async () => {
  const unused =
    /\/(grid|items|markup|collections|scroll-viewer|check-box|viewbox|command-libraries|routed-command)[/.]/;
  const modules = await modulesOfEntry('examples/order-form');
  expect(modules).toContainEqual(expect.stringMatching(/\/text-box\.js$/));
  expect(modules.filter((id) => unused.test(id))).toEqual([]);
});
