import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const xamlet = await import('xamlet');

const listing = ['xamlet', 'unexported'].map((name) => readFileSync(`api/${name}.txt`, 'utf8')).join('\n');
const declarations = [
  ...listing.matchAll(/^(?:abstract )?(class|namespace) (\w+)(?:<.*?>)?(?: extends (\w+))?.*\n((?: {2}.*\n)*)/gm),
].map(([, kind, name, base, body]) => ({ kind, name, base, body }));

test('every static member that the types promise is there', () => {
  const missing = declarations.flatMap(({ name, body }) =>
    [...body.matchAll(/^ +(?:const|static(?: readonly| get)?) (\w+)[:(<]/gm)]
      .filter(([, member]) => name in xamlet && !(member in xamlet[name]))
      .map(([, member]) => `${name}.${member}`),
  );
  expect(missing).toEqual([]);
});

/** How many parameters each method of a class takes, and each that it inherits and leaves alone. */
function methodsOf(type) {
  const { base, body = '' } = declarations.find(({ kind, name }) => kind === 'class' && name === type) ?? {};
  const own = [...body.matchAll(/^ {2}(?:protected )?(?:abstract )?(\w+)\??\((.*)\):/gm)].map(
    ([, name, parameters]) => [name, parameters.split(':').length - 1],
  );
  return new Map([...(base ? methodsOf(base) : []), ...own]);
}

test('an override keeps every parameter, since a subclass could not have back one that it drops', () => {
  const dropping = declarations.flatMap(({ name, base }) => {
    const own = methodsOf(name);
    return [...(base ? methodsOf(base) : [])]
      .filter(([method, count]) => own.get(method) < count)
      .map(([method]) => `${name}.${method}`);
  });
  expect(dropping).toEqual([]);
});
