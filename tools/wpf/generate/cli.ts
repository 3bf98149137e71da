import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import type { Family } from './family.js';
import { createRandom } from './random.js';
import { serialize } from './xaml.js';

const [family, seed, count, folder] = process.argv.slice(2);
const families = readdirSync(new URL('families', import.meta.url)).map((file) => parse(file).name);
if (!family || !seed || !count || !folder) refuse('generate takes FAMILY SEED COUNT CASES.');
if (!families.includes(family)) refuse(`no family '${family}'. There are: ${families.join(', ')}.`);
if (!/^\d+$/.test(count)) refuse(`the count '${count}' is not a whole number.`);

const { generate }: Family = await import(`./families/${family}.js`);
mkdirSync(folder, { recursive: true });
for (let index = 0; index < Number(count); index++) {
  const name = `${family}-${seed}-${String(index).padStart(4, '0')}`;
  const { view, ...settings } = generate(createRandom(name));
  writeFileSync(join(folder, `${name}.xaml`), serialize(view));
  writeFileSync(join(folder, `${name}.case.json`), `${JSON.stringify(settings)}\n`);
}

function refuse(cause: string): never {
  console.error(`wpf: ${cause}`);
  process.exit(2);
}
