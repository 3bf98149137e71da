import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('each control whose default style has a LayoutTransform keeps the code for it in a production build', () => {
  const read = (path) => readFileSync(`src/controls/${path}`, 'utf8');
  const classes = readdirSync('src/controls', { recursive: true })
    .filter((path) => path.endsWith('.xaml') && read(path).includes('LayoutTransform'))
    .map((path) => path.replace(/\.\w+\.xaml$/, '.ts'));
  expect(classes).not.toEqual([]);
  expect(classes.filter((path) => !read(path).includes('layoutTransforms.keep()'))).toEqual([]);
});
