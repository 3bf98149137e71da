import { describe, expect, onTestFinished, test } from 'vitest';
import { show } from 'xamlet/testing';
import { backEnds } from './back-ends.js';
import { FAULTS } from './fault-cases.js';
import { LANGUAGE_CASES } from './language-cases.js';

describe.each(backEnds().loaders)('through the %s', (_, load) => {
  test.each(LANGUAGE_CASES)('%s', async (_sentence, xaml, read, expected) => {
    const shown = show(await load(xaml));
    onTestFinished(() => shown.dispose());
    expect(read(shown.view)).toEqual(expected);
    expect(shown.warnings).toEqual([]);
  });

  test.each(FAULTS)('%s is refused with its place and cause', async (xaml: string, message) => {
    const expected = typeof message === 'string' ? `Case.xaml:${message}` : message;
    await expect(load(`<Grid>\n${xaml}</Grid>`)).rejects.toThrow(expected);
  });
});
