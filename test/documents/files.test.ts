import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { Dispatcher, DocumentPage, DocumentPaginator, fillDocument, onProblem, Size } from 'xamlet';
import { addFont, toPdf, toXps } from 'xamlet/documents';
import { parse } from '../support/xaml.js';
import { flow, lines, READERS, run, saved } from './support.js';

const WRITERS = { pdf: toPdf, xps: toXps };
const VALUE = '{x} <b> & "café" Привет';

function letter() {
  const footer =
    '<xl:Pagination.Footer><DataTemplate><TextBlock Text="[PageNumber]/[PageCount]"/></DataTemplate></xl:Pagination.Footer>';
  const links =
    '<Hyperlink NavigateUri="https://example.com/?a=1&amp;b">web</Hyperlink> <Hyperlink NavigateUri="#end">on</Hyperlink>';
  const content = `${footer}<Paragraph FontFamily="Segoe UI">[Value]</Paragraph><Paragraph>${links}</Paragraph>`;
  return fillDocument(flow(content + lines('last', 'x:Name="end" BreakPageBefore="True"')), { value: VALUE });
}

test.each([
  ['pdf', 'pdftotext'],
  ['pdf', 'mutool'],
  ['xps', 'mutool'],
  ['xps', 'libgxps'],
])('a file of %s has its pages and text in %s', async (format, reader) => {
  const path = saved(`letter.${format}`, await WRITERS[format](letter(), { pageSize: '5x2in' }));
  const words = READERS[reader](path).map((page) => page.split(' ').toSorted());
  expect(words).toEqual([`${VALUE} web on 1/2`, 'last 2/2'].map((page) => page.split(' ').toSorted()));
});

test('a PDF is sound, embeds its fonts, and has its size, its title and its links', async () => {
  const path = saved('letter.pdf', await toPdf(letter(), { pageSize: '5x2in', title: 'Brév (1)' }));
  expect(run('qpdf', '--check', path)).toContain('No syntax or stream encoding errors');
  expect(run('pdfinfo', path)).toMatch(/Title: +Brév \(1\)[^]*Page size: +360 x 144 pts/);
  expect(run('pdffonts', path).match(/(Selawik|Arimo)\S* .* yes yes yes/g)).toHaveLength(2);
  expect(run('pdfinfo', '-url', path)).toContain('https://example.com/?a=1&b');
  expect(run('pdfinfo', '-dests', path)).toMatch(/2 \[ XYZ.*"end"/);
});

test('an XPS has its fonts and its links', async () => {
  const parts = unzipSync(await toXps(letter()));
  expect(Object.keys(parts).filter((name) => name.endsWith('.ttf'))).toHaveLength(2);
  expect(strFromU8(parts['Documents/1/Pages/1.fpage'])).toMatch(
    /NavigateUri="https:\/\/example.com\/\?a=1&amp;b".*fdoc#end"/,
  );
  expect(strFromU8(parts['Documents/1/FixedDocument.fdoc'])).toContain('<LinkTarget Name="end"/>');
});

test('a link that could run code is written as plain text', async () => {
  const document = flow('<Paragraph><Hyperlink NavigateUri="javascript:alert(1)">x</Hyperlink></Paragraph>');
  expect(strFromU8(unzipSync(await toXps(document))['Documents/1/Pages/1.fpage'])).not.toContain('NavigateUri');
});

describe.each(['pdf', 'xps'])('in %s', (format) => {
  test('shapes, gradients, masks, tiles and pictures have their colours', async () => {
    const green = Object.assign(new PNG({ width: 1, height: 1 }), { data: Buffer.from([0, 255, 0, 255]) });
    const picture = `data:image/png;base64,${PNG.sync.write(green).toString('base64')}`;
    const halves = (one, other) =>
      `<LinearGradientBrush EndPoint="1,0"><GradientStop Color="${one}" Offset="0.5"/><GradientStop Color="${other}" Offset="0.5"/></LinearGradientBrush>`;
    const view = parse(`<UniformGrid Width="240" Height="40" Rows="1">
      <Ellipse Fill="Red"/>
      <Rectangle><Rectangle.Fill>${halves('Red', 'Blue')}</Rectangle.Fill></Rectangle>
      <Rectangle Fill="Blue"><Rectangle.OpacityMask>${halves('Black', 'Transparent')}</Rectangle.OpacityMask></Rectangle>
      <Image Source="${picture}"/>
      <Rectangle><Rectangle.Fill><ImageBrush ImageSource="${picture}" Viewport="0,0,0.5,1"/></Rectangle.Fill></Rectangle>
      <Rectangle Stroke="Blue" StrokeThickness="14"/>
    </UniformGrid>`);
    const path = saved(`view.${format}`, await WRITERS[format](view));
    run('mutool', 'draw', '-r', '96', '-o', `${path}.png`, path);
    const { width, data } = PNG.sync.read(readFileSync(`${path}.png`));
    const colorAt = (x) => [0, 1, 2].map((channel) => Math.round(data[(20 * width + x) * 4 + channel] / 255)).join('');
    expect([20, 50, 70, 90, 110, 140, 170, 190, 205, 220].map(colorAt).join(' ')).toBe(
      '100 100 001 001 111 010 010 111 001 111',
    );
  });

  test('a character that no font has is an error that says how to add one', async () => {
    await expect(WRITERS[format](flow('<Paragraph>To 東京</Paragraph>'))).rejects.toThrow(
      /'東' \(U\+6771\), which page 1 needs.*addFont/,
    );
  });
});

test('a paginator of your own gives the pages', async () => {
  class Tickets extends DocumentPaginator {
    get pageCount() {
      return 2;
    }
    getPage(number) {
      return new DocumentPage(parse(`<Label Content="Ticket ${number}"/>`), new Size(200, 50));
    }
  }
  expect(READERS.pdftotext(saved('tickets.pdf', await toPdf(new Tickets())))).toEqual(['Ticket 0', 'Ticket 1']);
});

test('a job reports each page, and stops when it is cancelled', async () => {
  const stop = new AbortController();
  const heard = [];
  const onProgress = ({ stage, page }) => heard.push(`${stage} ${page}`) === 3 && stop.abort(new Error('Cancelled'));
  await expect(toPdf(letter(), { signal: stop.signal, onProgress })).rejects.toThrow('Cancelled');
  expect(heard).toEqual(['layout 1', 'layout 2', 'output 1']);
});

test('an added font is found by its name, and draws what the bundled ones lack', async () => {
  const document = () => flow('<Paragraph>a <Run FontFamily="Segoe UI">☃</Run></Paragraph>');
  await expect(toPdf(document())).rejects.toThrow('U+2603');
  await expect(addFont(new Uint8Array(40))).rejects.toThrow('not a whole TrueType or OpenType font');
  expect(await addFont(readFileSync(run('fc-match', '--format=%{file}', 'DejaVu Sans')))).toBe('DejaVu Sans');
  expect(READERS.pdftotext(saved('snow.pdf', await toPdf(document())))).toEqual(['a ☃']);
  const named = await toPdf(flow('<Paragraph FontFamily="dejavu sans">a</Paragraph>'));
  expect(run('pdffonts', saved('named.pdf', named))).toContain('DejaVuSans');
});

test.each([
  ['a flow document', () => flow('<Paragraph><Run Text="{Binding Nme}"/></Paragraph>')],
  ['an element', () => parse('<TextBlock Text="{Binding Nme}"/>')],
])('a binding that fails in %s gives a warning, and one in a view that is not printed gives none', async (_, make) => {
  const warnings = [];
  const listening = onProblem(({ message }) => warnings.push(message));
  const [printed, other] = [make(), parse('<TextBlock Text="{Binding Other}"/>')];
  printed.dataContext = other.dataContext = { name: 'Ada' };
  await Dispatcher.current.yield();
  await toPdf(printed);
  listening.dispose();
  expect(warnings).toEqual([expect.stringMatching(/Test\.xaml:\d+:\d+.*'Nme'.*Did you mean 'Name'/)]);
});
