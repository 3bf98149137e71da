import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT, linkPackage, runToEnd, writeProject } from './projects.js';
import { TYPESCRIPT_PROJECT } from './typescript-project.js';

function check(changes) {
  const folder = linkPackage(writeProject({ ...TYPESCRIPT_PROJECT, ...changes }));
  return runToEnd(join(CHECKOUT, 'node_modules/typescript/bin/tsc'), ['--runExternalCode'], folder);
}

test('tsc accepts a project that uses named elements, user controls and strings', async () => {
  expect(await check({})).toEqual({ code: 0, output: '' });
});

test('tsc reports elements and strings that are misused', async () => {
  const { output } = await check({
    'misuse.ts': `import { MainWindow } from './Views/MainWindow.xaml';
      import Strings from './Properties/Strings.resx';
      new MainWindow().status.text = 1;
      new MainWindow().meter.level = '1';
      console.log(Strings.farewell);
      export class Themed extends MainWindow { styling = 'plain'; }`,
  });
  expect(output.trim().split(/\r?\n/)).toEqual([
    expect.stringMatching(/^misuse.ts\(3,.*'number' is not assignable to type 'string/),
    expect.stringMatching(/^misuse.ts\(4,.*'string' is not assignable to type 'number'/),
    expect.stringMatching(/^misuse.ts\(5,.*'farewell' does not exist/),
  ]);
});

test('tsc reports a fault in XAML at its line and column', async () => {
  const { code, output } = await check({
    'Broken.xaml': '<Grid>\r\n  <Button Tag="é" Contnet="a"/></Grid>',
    'Lacking.xaml': '<Grid>\n<local:Metre/></Grid>',
  });
  expect(code).not.toBe(0);
  expect(output.trim().split(/\r?\n/)).toEqual([
    expect.stringMatching(/^Broken.xaml\(2,19\).* Button has no property 'Contnet'. Did you mean 'Content'\?/),
    expect.stringMatching(/^Lacking.xaml\(2,2\).* 'Metre' .* Did you mean 'Meter'\?/),
  ]);
});
