// A program for each use of the package in Node that the manual gives. Each runs alone, so none is helped by another.
import manifest from '../../package.json';
import { withNamespaces } from '../support/xaml.js';
import { picture } from './projects.js';

export const ENTRY_POINT_FILES = {
  'data/logo.png': picture(16, 16),
  'data/ports.xml': '<ports><port>Lima</port></ports>',
  'views/Sheet.xaml': '<FlowDocument><Paragraph>Delivery note</Paragraph></FlowDocument>',
};

const parse = (xaml) => `XamlReader.parse(${JSON.stringify(withNamespaces(xaml))})`;

const LETTER = parse(`<FlowDocument><Paragraph>Dear Ada</Paragraph>
  <BlockUIContainer><Image Source="data/logo.png"/></BlockUIContainer></FlowDocument>`);

export const ENTRY_POINTS = [
  {
    entry: '.',
    does: 'measures text, and tests hits, with no view shown',
    code: `import { Point, Rect, Size, VisualTreeHelper, XamlReader } from 'xamlet';
      const text = ${parse('<TextBlock Text="0123456789" FontFamily="Courier New" FontSize="10"/>')};
      text.measure(new Size(200, 50));
      text.arrange(new Rect(0, 0, 200, 50));
      console.log(Math.round(text.desiredSize.width), VisualTreeHelper.hitTest(text, new Point(5, 5)).visualHit === text);`,
    prints: '60 true',
  },
  {
    entry: '.',
    does: 'counts the pages of a document',
    code: `import { XamlReader } from 'xamlet';
      const { documentPaginator } = ${parse('<FlowDocument><Paragraph>One</Paragraph><Paragraph BreakPageBefore="True">Two</Paragraph></FlowDocument>')};
      console.log(documentPaginator.pageCount);`,
    prints: '2',
  },
  {
    entry: '.',
    does: 'reads the file of an XmlDataProvider',
    code: `import { XamlReader } from 'xamlet';
      const provider = ${parse('<XmlDataProvider Source="data/ports.xml"/>')};
      provider.refresh();
      process.once('beforeExit', () => console.log(provider.document.innerText));`,
    prints: 'Lima',
  },
  {
    entry: '.',
    does: 'exports a grid',
    code: `import { gridToCsv, gridToXlsx, XamlReader } from 'xamlet';
      const grid = ${parse('<DataGrid AutoGenerateColumns="False"><DataGrid.Columns><DataGridTextColumn Header="Name" Binding="{Binding Name}"/></DataGrid.Columns></DataGrid>')};
      grid.itemsSource = [{ name: 'Ada' }];
      const [csv, xlsx] = await Promise.all([gridToCsv(grid), await gridToXlsx(grid)].map((file) => new Blob([file]).text()));
      console.log(csv.trim().split(/\\s+/).join(), xlsx.slice(0, 2));`,
    prints: 'Name,Ada PK',
  },
  ...[
    ['toPdf', '%PDF', '/Subtype /Image'],
    ['toXps', 'PK', '.png'],
  ].map(([name, start, ofPicture]) => ({
    entry: './documents',
    does: `has ${name} write text and a picture`,
    code: `import { XamlReader } from 'xamlet';
      import { ${name} } from 'xamlet/documents';
      const file = Buffer.from(await ${name}(${LETTER})).toString('latin1');
      console.log(file.startsWith('${start}'), file.includes('${ofPicture}'));`,
    prints: 'true true',
  })),
  {
    entry: './documents',
    does: 'adds a font',
    code: `import { readFileSync } from 'node:fs';
      import { addFont } from 'xamlet/documents';
      console.log(await addFont(readFileSync('node_modules/xamlet/dist/fonts/tinos.ttf')));`,
    prints: 'Tinos',
  },
  {
    entry: './mvvm',
    does: 'runs a command, and loads from a store',
    code: `import { command, EditSession, HttpStore } from 'xamlet/mvvm';
      const fetch = async () => new Response('{"format":1,"value":{"name":"Ada"}}', { headers: { ETag: '"1"' } });
      const customer = new EditSession('1', { name: '' }, { store: new HttpStore('/records', { fetch }) });
      await command(() => customer.load()).execute();
      customer.dispose();
      console.log(customer.draft.name);`,
    prints: 'Ada',
  },
  {
    entry: './node',
    does: 'lists a folder',
    code: `import { diskFolder } from 'xamlet/node';
      console.log((await diskFolder('data').files()).map(({ name }) => name).sort().join());`,
    prints: 'logo.png,ports.xml',
  },
  {
    entry: './testing',
    does: 'shows a view, and types into it',
    code: `import { XamlReader } from 'xamlet';
      import { show } from 'xamlet/testing';
      const shown = show(${parse('<StackPanel><TextBox Name="box"/><Label Name="echo" Content="{Binding Text, ElementName=box}"/></StackPanel>')});
      shown.fill('box', 'Ada');
      console.log(shown.find('echo').content);`,
    prints: 'Ada',
  },
  {
    entry: './vite',
    does: 'compiles a view for a server',
    code: `import { build } from 'vite';
      import { xamlet } from 'xamlet/vite';
      import { toPdf } from 'xamlet/documents';
      const output = { entryFileNames: 'sheet.js' };
      await build({ root: 'views', logLevel: 'warn', plugins: [xamlet()], build: { ssr: 'Sheet.xaml', rolldownOptions: { output } } });
      const { default: Sheet } = await import('./views/dist/sheet.js');
      console.log(String(Buffer.from(await toPdf(new Sheet()))).slice(0, 4));`,
    prints: '%PDF',
  },
  {
    entry: './compiled',
    does: 'has the very classes that xamlet has',
    code: `import * as compiled from 'xamlet/compiled';
      import { Button } from 'xamlet';
      console.log(compiled.Button === Button);`,
    prints: 'true',
  },
  {
    entry: './package.json',
    does: 'gives the version',
    code: `import { createRequire } from 'node:module';
      console.log(createRequire(import.meta.url)('xamlet/package.json').version);`,
    prints: manifest.version,
  },
];
