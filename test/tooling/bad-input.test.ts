import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runToEnd, writeProject, XAMLET } from './projects.js';

const FAULTS = {
  'Malformed.xaml': ['<Button></Buton>', '2:11 </Buton> does not match <Button> on line 2. Did you mean </Button>?'],
  'Member.xaml': ['<Button Contnet="a"/>', "2:9 Button has no property 'Contnet'. Did you mean 'Content'?"],
  'Type.xaml': ['<Buton/>', "2:2 There is no type 'Buton'. Did you mean 'Button'?"],
  'Value.xaml': ['<Label Opacity="half"/>', "2:17 'half' is not a number. Write one such as 12 or 0.5."],
};
const FILES = Object.fromEntries(Object.entries(FAULTS).map(([file, [xaml]]) => [file, `<Grid>\n${xaml}</Grid>`]));

const xamlet = (files, ...args) => runToEnd(XAMLET, args, writeProject(files));

test.each(Object.keys(FAULTS))('xamlet run says in one line what is wrong with %s', async (file) => {
  expect(await xamlet(FILES, 'run', file)).toEqual({ code: 1, output: `${file}:${FAULTS[file][1]}\n` });
});

test("xamlet run takes a .csproj, and stops for a fault in its application's first view", async () => {
  const app = { 'App.xaml': '<Application StartupUri="Type.xaml"/>', 'Shop.csproj': '' };
  expect(await xamlet({ ...FILES, ...app }, 'run', 'Shop.csproj')).toEqual({
    code: 1,
    output: `Type.xaml:${FAULTS['Type.xaml'][1]}\n`,
  });
});

test('xamlet snapshot tells of each bad case, and still runs the rest', async () => {
  const folder = writeProject({
    ...FILES,
    'No#1.xaml': '<Grid/>',
    'Json.xaml': '<Grid/>',
    'Json.case.json': '{\n "data": NaN\n}',
    'Date.xaml': '<Grid/>',
    'Date.case.json': '{"data": [{"$date": "01/02/2024"}]}',
    'Step.xaml': '<Grid/>',
    'Step.case.json': '{"steps": [{"do": "click", "elemnt": "a"}]}',
    'Settings.xaml': '<Grid/>',
    'Settings.case.json': '{\n "sise": [1, 1]}',
    'Unloadable.xaml': '<Grid>\n<Label Tag="{StaticResource none}"/></Grid>',
    'Größe 1.xaml': '<Grid><Border Name="a" Margin="10"/></Grid>',
  });
  const { code, output } = await runToEnd(XAMLET, ['snapshot', '.', '--out', 'out'], folder);
  const written = (name) => JSON.parse(readFileSync(join(folder, `out/${name}.snapshot.json`), 'utf8'));
  expect(code).toBe(1);
  expect(output.trim().split('\n').sort()).toEqual(
    [
      ...Object.entries(FAULTS).map(([file, [, message]]) => `${file}:${message}`),
      "Settings.case.json:2:2 A case has no setting 'sise'. Did you mean 'size'?",
      "Unloadable.xaml:2:14 There is no resource 'none'. Declare it in the Resources of an enclosing element or of App.xaml.",
      "No#1.xaml:1:1 No import can name a path with '#' in it. Rename it.",
      'Json.case.json:2:10 "NaN" cannot stand here. JSON has double quotes, no comments and no trailing commas.',
      `Date.case.json:1:21 "01/02/2024" is not a $date. Write one such as "2020-03-04" or "2020-03-04T05:06:07".`,
      "Step.case.json:1:19 Step 1, 'click', has no setting 'elemnt'. Did you mean 'element'?",
      '1 of 11 snapshots written to out',
    ].sort(),
  );
  expect(written('Type')).toEqual({ error: `Type.xaml:${FAULTS['Type.xaml'][1]}` });
  expect(written('Größe 1')).toEqual({ frames: [{ a: [{ box: [10, 10, 780, 580] }] }] });
});

test.each([
  [['rnu'], "There is no command 'rnu'. Did you mean 'run'?"],
  [['run', '--prot', '1'], "There is no option --prot. Did you mean '--port'?"],
  [['run', 'Gone.xaml'], "There is no file or folder 'Gone.xaml'."],
  [['run'], "'.' has no App.xaml. Name the project's folder, or one .xaml file."],
  [['snapshot', '.'], 'Write it as: xamlet snapshot PATH... --out FOLDER'],
])('the arguments %j give exit code 2', async (args, message) => {
  expect(await xamlet({}, ...args)).toEqual({ code: 2, output: `${message}\n` });
});
