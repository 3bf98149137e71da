import { expect, test } from 'vitest';
import { compileResx, XamlProject } from '#layers/tooling';
import { writeProject } from './projects.js';

function compile(...entries) {
  const data = entries.map(([key, text]) => `\n<data name="${key}"><value>${text}</value></data>`).join('');
  const file = Buffer.from(`<?xml version="1.0" encoding="windows-1252"?><root>${data}</root>`, 'latin1');
  return compileResx(new XamlProject(writeProject({ 'Strings.resx': file })).folder, 'Strings.resx');
}

test.each([
  ['Save', 'save', 'save'],
  ['URL', 'Url', 'url'],
  ['Sign.Off', 'Sign_Off', 'sign_Off'],
])('the keys %s and %s are refused, unless they have one text', (first, second, member) => {
  expect(() => compile([first, 'a'], [second, 'b'])).toThrow(
    `Strings.resx:3:2 The keys '${first}' and '${second}' would both be the member '${member}'.`,
  );
  expect(compile([first, 'a'], [second, 'a'])).toContain(`[["${member}","a"]]`);
});

test('of two entries with one key the first counts, as in .NET', () => {
  expect(compile(['Price', '5 \x80'], ['Price', '6'])).toContain('[["price","5 €"]]');
});
