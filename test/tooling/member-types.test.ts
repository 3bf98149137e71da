import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, createServer } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { xamlet } from 'xamlet/vite';
import { checkProject, XamlProject } from '#layers/tooling';
import { linkPackage, writeProject } from './projects.js';

const settings = (root) => ({ root, configFile: false, logLevel: 'silent', plugins: [xamlet()] });

test('a build has the types of the classes that it keeps, and no code for a type that it does not use', async () => {
  const root = linkPackage(
    writeProject({
      'main.ts': `import { Used } from './models.js'; console.log(new Used());`,
      'models.ts': `
        import type { DateTime, Decimal } from 'xamlet/mvvm';
        import type { Size, Symbol } from './index.js';
        export class Used { price: Decimal | null = null; size?: Size; symbol: Symbol | null = null; }
        export class Unused extends Used { at: DateTime | null = null; }`,
      'index.ts': `export * from './more.js';`,
      'more.ts': `console.log('only for its types'); export enum Size { Small, Large } export class Symbol {}`,
    }),
  );
  const { output } = await build({
    ...settings(root),
    build: { write: false, minify: false, rolldownOptions: { input: 'main.ts' } },
  });
  const code = output.map((file) => file.code).join('');
  expect(code.replaceAll(/\s|"/g, '')).toContain('price:[Decimal,null],size:[{Small:0,Large:1},null],symbol:[{},null]');
  expect(code).not.toMatch(/Unused|class DateTime|DateTime = class|only for its types/);
});

test('a development server follows a change to a file that is imported only for a type', async () => {
  const root = writeProject({
    'model.ts': `import type { Hours } from './hours.js'; export class Model { hours: Hours = null; }`,
    'hours.ts': 'export type Hours = number | null;',
  });
  const server = await createServer({ ...settings(root), mode: 'test', server: { middlewareMode: true, ws: false } });
  onTestFinished(() => server.close());
  const served = async () => (await server.transformRequest('/model.ts')).code;
  expect(await served()).toContain('[Number, null]');
  await vi.waitFor(
    async () => {
      writeFileSync(join(root, 'hours.ts'), 'export type Hours = bigint | null;');
      expect(await served()).toContain('[BigInt, null]');
    },
    { timeout: 20_000, interval: 300 },
  );
});

test('check warns where text is typed into a member whose type the binding cannot know', () => {
  const root = writeProject({
    'Main.xaml': `<Window x:Class="Main"><Window.DataContext><local:Model/></Window.DataContext><StackPanel>
      <TextBox Text="{Binding Row.Hours}"/>
      <TextBox Text="{Binding Row.Count}"/>
      <TextBox Text="{Binding Row.Note}"/><TextBox Text="{Binding Row.Weight}"/><TextBox Text="{Binding Row.Told}"/>
      <TextBox Text="{Binding Hours}"/><TextBlock Text="{Binding Row.Hours}"/><Slider Value="{Binding Price}"/>
    </StackPanel></Window>`,
    'Model.ts': `
      import { Decimal, declareTypes, type int } from 'xamlet/mvvm';
      interface Row { hours: number | null; count: int; note: string | null; weight: number; told: number | null }
      const row: Row = { hours: null, count: 1, note: null, weight: 1, told: null };
      export class Model {
        hours: int | null = null;
        price = Decimal.zero;
        row = declareTypes(row, { told: [Number, null] });
      }`,
  });
  expect(
    checkProject(new XamlProject(root), () => true).map(({ line, severity, message }) => [line, severity, message]),
  ).toEqual([
    [2, 'warning', expect.stringMatching(/^Hours is number \| null, but .* its type while it is null\./)],
    [3, 'warning', expect.stringMatching(/^Count is int, but .* that it is whole\./)],
  ]);
});
