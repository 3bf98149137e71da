import { expect, test } from 'vitest';
import { modulesOfEntry } from '../../bench/bundle.js';
import { CEILINGS, sizeOfNewProject, sizeOfPage } from '../../bench/size.js';

test.each([
  ['a new project', CEILINGS.newProject, sizeOfNewProject],
  ['a form with 60 controls', CEILINGS.form, () => sizeOfPage('bench/form')],
])('%s loads at most %i bytes of gzipped JavaScript before its first screen', async (_, ceiling, measure) => {
  const bytes = await measure();
  // So little would mean that the measure has missed Xamlet's own chunk.
  expect(bytes).toBeGreaterThan(ceiling / 2);
  expect(bytes).toBeLessThanOrEqual(ceiling);
});

test('a small form starts with no control that it does not use, and with no routed command', async () => {
  const unused =
    /\/(grid|items|markup|collections|scroll-viewer|check-box|viewbox|command-libraries|routed-command)[/.]/;
  const modules = await modulesOfEntry('examples/order-form');
  expect(modules).toContainEqual(expect.stringMatching(/\/text-box\.js$/));
  expect(modules.filter((id) => unused.test(id))).toEqual([]);
});
