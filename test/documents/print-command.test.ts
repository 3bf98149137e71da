import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { main } from '../../dist/bundled/tooling.cli.main.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { withNamespaces } from '../support/xaml.js';
import { READERS, run } from './support.js';

const LABELS = withNamespaces(`<FlowDocument PageWidth="8in" xl:Repeat.ItemsSource="{Binding}">
  <xl:Repeat.ItemTemplate><DataTemplate><Paragraph BreakPageBefore="True">[Name] [Due:d]</Paragraph></DataTemplate></xl:Repeat.ItemTemplate>
</FlowDocument>`);
const DATA = '[{"name": "Ada", "due": {"$date": "2024-03-14"}}, {"name": "<Bob>", "due": null}]';

async function print({ template = LABELS, data = DATA, out = 'out.pdf', more = [] } = {}) {
  const folder = temporaryFolder();
  const at = (name) => join(folder, name);
  const said = [];
  for (const method of ['log', 'error']) vi.spyOn(console, method).mockImplementation((line) => said.push(line));
  onTestFinished(() => vi.restoreAllMocks());
  for (const [name, text] of Object.entries({ 'Labels.xaml': template, 'data.json': data, 'out.pdf': 'before' }))
    writeFileSync(at(name), text);
  const code = await main(['print', at('Labels.xaml'), '--data', at('data.json'), '--out', at(out), ...more]);
  return { code, said: said.join('\n'), at, files: readdirSync(folder).toSorted() };
}

test('a template and its data become a PDF at the page size that is asked for', async () => {
  const { code, said, at } = await print({ more: ['--page-size', '5x2in'] });
  expect([code, said]).toEqual([0, expect.stringContaining('Wrote 2 pages')]);
  expect(READERS.pdftotext(at('out.pdf'))).toEqual(['Ada 3/14/2024', '<Bob>']);
  expect(run('pdfinfo', at('out.pdf'))).toContain('360 x 144 pts');
});

test('a binding to a key that the data lacks gives one warning, with its place', async () => {
  const { said } = await print({ template: LABELS.replace('[Name]', '<Run Text="{Binding Nme}"/>') });
  expect(said.match(/Warning.*/g)).toEqual([expect.stringMatching(/Labels\.xaml:2:\d+.*'Nme'.*Did you mean 'Name'/)]);
});

test('numbers are printed with the digits that they were written with', async () => {
  const names = [
    '-9007199254740993',
    '9007199254740995.0',
    '1.50e2',
    '0.10000000000000001',
    '"12345678901234567890.5"',
  ];
  const { at } = await print({ data: `[${names.map((name) => `{"name": ${name}, "due": null}`).join()}]` });
  expect(READERS.pdftotext(at('out.pdf'))).toEqual([
    '-9007199254740993',
    '9007199254740995',
    '150',
    '0.1',
    '12345678901234567890.5',
  ]);
});

test('the ending of the name chooses XPS', async () => {
  const { at } = await print({ out: 'Out.XPS' });
  expect(READERS.libgxps(at('Out.XPS'))).toEqual(['Ada 3/14/2024', '<Bob>']);
});

test.each([
  [{ data: '[{"name": 1,}]' }, 1, /data\.json:1:13/],
  [{ data: '[{"name": "東", "due": 1}]' }, 1, /U\+6771.*--font FILE\.ttf/],
  [{ data: '[{"due": {"$date": "soon"}}]' }, 1, /:1:20 "soon" is not a \$date/],
  [
    { data: '["2023-02-30", {"$date": "2023-02-30"}]' },
    1,
    /:1:26 "2023-02-30" is not a \$date, since there is no such day/,
  ],
  [{ data: '[{"due": {"$date": 20240314}}]' }, 1, /:1:20 20240314 is not a \$date/],
  [{ data: '[{"name": 123456789012345678.25}]' }, 1, /:1:11 123456789012345678\.25 would be rounded/],
  [{ data: '[{"name": 1e999}]' }, 1, /1e999 would be rounded to Infinity/],
  [{ data: '"text"' }, 1, /takes a collection/],
  [
    { template: LABELS.replace('BreakPageBefore', 'BreakPage') },
    1,
    /Labels\.xaml:2:\d+ Paragraph has no property 'BreakPage'/,
  ],
  [{ template: withNamespaces('<ResourceDictionary/>') }, 1, /a template is a FlowDocument/],
  [{ more: ['--font', 'none.ttf'] }, 1, /none\.ttf does not exist/],
  [{ more: ['--page-size', '5by2'] }, 2, /'5by2' is not a page size/],
  [{ more: ['--page-size', '0x2in'] }, 2, /A page cannot be 0/],
  [{ out: 'out.doc' }, 2, /ends in \.pdf or \.xps/],
  [{ out: 'none/out.pdf' }, 2, /folder .*none does not exist/],
])('fault %# is explained, and the file that was there stays', async (job, expectedCode, message) => {
  const { code, said, at, files } = await print(job);
  expect([code, said]).toEqual([expectedCode, expect.stringMatching(message)]);
  expect(files).toEqual(['Labels.xaml', 'data.json', 'out.pdf']);
  expect(readFileSync(at('out.pdf'), 'utf8')).toBe('before');
});
