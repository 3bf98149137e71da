import { expect, test } from 'vitest';
import { samplesOf } from '../../tools/samples/samples.js';

const fenced = (language, code) => `\`\`\`${language}\n${code}\n\`\`\``;
const EXPORTS = new Map([
  ['command', 'xamlet/mvvm'],
  ['Button', 'xamlet'],
]);

test("a fragment goes inside its comment's code, gets its imports, and knows its line", () => {
  const page = `# Title\n\n<!-- sample class Button {\n… } -->\n${fenced('ts', 'go = command(run);')}\n`;
  const [{ text, line, offset }] = samplesOf(page, EXPORTS);
  expect(text.split('\n')[0]).toBe("import { command } from 'xamlet/mvvm';class Button {");
  expect([text.split('\n')[offset], page.split('\n')[line - 1]]).toEqual(['go = command(run);', 'go = command(run);']);
});

test('a sample that imports from Xamlet must import all that it uses', () => {
  const [{ text }] = samplesOf(fenced('ts', "import { run } from 'xamlet';\nrun(new Button());"), EXPORTS);
  expect(text).not.toContain('import { Button }');
});

test('samples are named by their class or their first line, and other languages are left out', () => {
  const blocks = [
    fenced('xml', '<Window x:Class="Shop.Main" …/>'),
    fenced('csharp', 'class Main {}'),
    fenced('ts', '// Main.xaml.ts\nexport class Main {}'),
    fenced('xml', '<Button/>'),
  ];
  expect(samplesOf(blocks.join('\n'), EXPORTS).map(({ file }) => file)).toEqual([
    'Main.xaml',
    'Main.xaml.ts',
    'line12.xaml',
  ]);
});
