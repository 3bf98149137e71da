import { expect, test } from 'vitest';
import { toPdf } from 'xamlet/documents';
import { $visualChildren, $ownAppearance } from '#layers/framework';
import { showXaml } from '../support/xaml.js';
import { READERS, saved } from './support.js';

const PAGES = ['one', 'two needle', 'three', 'four Needle'].map(
  (text, index) => `<Paragraph x:Name="p${index}" BreakPageBefore="True">${text}</Paragraph>`,
);
const shown = (tag, content = PAGES.join(''), attributes = '') =>
  showXaml(`<${tag} ${attributes}><FlowDocument>${content}</FlowDocument></${tag}>`, { width: 600 });

function textsOf(element) {
  const appearance = element.isVisible && element[$ownAppearance]?.();
  return appearance?.kind === 'text' && !element.templatedParent
    ? [appearance.fragments.map(({ text }) => text).join('')]
    : element[$visualChildren].flatMap(textsOf);
}

test.each(['FlowDocumentPageViewer', 'FlowDocumentReader'])('a %s turns its pages by key', (tag) => {
  const { view, click, press } = shown(tag);
  click(view);
  press('PageDown');
  expect([view.masterPageNumber, view.pageCount, textsOf(view)]).toEqual([2, 4, ['two needle']]);
  press('End');
  expect([view.canGoToNextPage, textsOf(view)]).toEqual([false, ['four Needle']]);
});

test.each(['FlowDocumentPageViewer', 'FlowDocumentReader', 'DocumentViewer'])(
  'search in a %s goes from page to page, and round',
  (tag) => {
    const { view, update } = shown(tag);
    const find = (...args) =>
      [view.findText(...args), update(), view.masterPageNumber].filter((each) => each !== undefined);
    expect([find('needle'), find('needle'), find('needle')]).toEqual([
      [true, 2],
      [true, 4],
      [true, 2],
    ]);
    expect(find('Needle', { matchCase: true })).toEqual([true, 4]);
    expect(find('(')).toEqual([false, 4]);
  },
);

test('the search bar opens by key, says when nothing is found, and closes by Escape', () => {
  const test = shown('FlowDocumentScrollViewer');
  test.click(test.view);
  test.press('Control+f');
  test.type('zebra');
  test.press('Enter');
  test.view.increaseZoom();
  test.update();
  expect(test.texts).toContain('Not found');
  test.press('Escape');
  expect([test.texts.includes('Not found'), test.view.isKeyboardFocused]).toEqual([false, true]);
});

test('zoom scales the content, and stays within its limits', () => {
  const { view, boxOf } = shown(
    'FlowDocumentScrollViewer',
    '<Paragraph><Rectangle x:Name="r" Width="10" Height="10"/></Paragraph>',
  );
  view.zoom = 500;
  expect([view.zoom, view.canIncreaseZoom, boxOf('r').width]).toEqual([200, false, 20]);
});

test('a reader keeps its place when the zoom or the mode changes', () => {
  const { view, update } = shown(
    'FlowDocumentReader',
    Array.from({ length: 60 }, (_, index) => `<Paragraph>p${index}</Paragraph>`).join(''),
  );
  view.goToPage(4);
  update();
  const [top] = textsOf(view);
  view.zoom = 170;
  update();
  expect([view.pageNumber > 4, textsOf(view)]).toEqual([true, expect.arrayContaining([top])]);
  view.viewingMode = 'TwoPage';
  update();
  expect([view.pageNumber % 2, textsOf(view)]).toEqual([1, expect.arrayContaining([top])]);
});

test('a link to a name turns to its page', () => {
  const { view, find, update } = shown(
    'FlowDocumentReader',
    `<Paragraph><Hyperlink x:Name="link" NavigateUri="#p2">go</Hyperlink></Paragraph>${PAGES.join('')}`,
  );
  find('link').doClick();
  update();
  expect(textsOf(view)).toEqual(['three']);
});

test('an embedded field keeps the focus while the text around it changes, and moves that text when it grows', () => {
  const content = `<BlockUIContainer><TextBox x:Name="field" AcceptsReturn="True"/></BlockUIContainer>
    <Paragraph><Run Text="{Binding Text, ElementName=field}"/><Rectangle x:Name="after" Width="1" Height="1"/></Paragraph>`;
  const { view, fill, press, type, boxOf } = shown('FlowDocumentScrollViewer', content);
  fill('field', 'ab');
  expect(textsOf(view)).toEqual(['ab']);
  const { y } = boxOf('after');
  press('Enter');
  type('c');
  expect(boxOf('after').y).toBeCloseTo(y + 2 * 18.4, 0);
});

test('a DocumentViewer builds only the pages near its viewport', () => {
  const { view, update } = shown('DocumentViewer', '<Paragraph BreakPageBefore="True">x</Paragraph>'.repeat(200));
  view.goToPage(100);
  update();
  expect([view.pageCount, view.masterPageNumber, view.pageViews.map(({ pageNumber }) => pageNumber)]).toEqual([
    200,
    100,
    [98, 99],
  ]);
  view.fitToWidth();
  update();
  expect(view.extentWidth).toBeCloseTo(view.viewportWidth, -0.5);
});

test('saving a document leaves its viewer as it was', async () => {
  const { view, boxOf } = shown(
    'FlowDocumentPageViewer',
    '<BlockUIContainer><Button x:Name="b">Go</Button></BlockUIContainer>',
  );
  const before = boxOf('b');
  expect(READERS.pdftotext(saved('a.pdf', await toPdf(view.document)))).toEqual(['Go']);
  expect(boxOf('b')).toEqual(before);
});
