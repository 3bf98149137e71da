import { expect, test } from 'vitest';
import {
  EditingCommands,
  FlowDocument,
  Paragraph,
  RichTextBox,
  TextElement,
  TextRange,
  unsetValue,
  XamlReader,
  XamlWriter,
} from 'xamlet';
import { showXaml } from '../support/xaml.js';
import { flow, textOf } from './support.js';

async function editor(content, attributes = '') {
  const shown = showXaml(`<RichTextBox ${attributes}><FlowDocument>${content}</FlowDocument></RichTextBox>`);
  await shown.settled();
  shown.click(shown.view);
  const box = shown.view;
  const at = (offset) => box.document.contentStart.getPositionAtOffset(offset);
  return {
    ...shown,
    box,
    select: (from, to = from) => box.selection.select(at(from), at(to)),
    xaml: () => XamlWriter.save(box.document).replaceAll(/<\/?FlowDocument[^>]*>/g, ''),
  };
}

test('typing, Enter and Backspace edit the document, and each change is announced', async () => {
  const { box, select, type, press } = await editor('<Paragraph>ad</Paragraph>');
  let changes = 0;
  box.addHandler(RichTextBox.textChangedEvent, () => changes++);
  select(1);
  type('bc');
  press('Enter');
  expect([textOf(box.document), changes]).toEqual(['abc\r\nd\r\n', 3]);
  for (const key of ['Backspace', 'Backspace']) press(key);
  expect([textOf(box.document), box.caretPosition.offset]).toEqual(['abd\r\n', 2]);
});

test.each([
  ['toggleBold', '<Paragraph><Run Text="a" FontWeight="Bold"/><Run Text="b"/></Paragraph>'],
  ['toggleUnderline', '<Paragraph><Run Text="a" TextDecorations="Underline"/><Run Text="b"/></Paragraph>'],
  ['increaseFontSize', '<Paragraph><Run Text="a" FontSize="12.75"/><Run Text="b"/></Paragraph>'],
  ['alignCenter', '<Paragraph TextAlignment="Center"><Run Text="ab"/></Paragraph>'],
  ['increaseIndentation', '<Paragraph Margin="20,NaN,NaN,NaN"><Run Text="ab"/></Paragraph>'],
  [
    'toggleNumbering',
    '<List MarkerStyle="Decimal" StartIndex="1"><ListItem><Paragraph><Run Text="ab"/></Paragraph></ListItem></List>',
  ],
])('%s formats the selection, and can be undone', async (name, expected) => {
  const { box, select, xaml } = await editor('<Paragraph>ab</Paragraph>');
  select(0, 1);
  EditingCommands[name].execute(null, box);
  expect(xaml()).toBe(expected);
  box.undo();
  expect(xaml()).toBe('<Paragraph><Run Text="ab"/></Paragraph>');
});

test('an edit keeps the blocks that it does not touch, and the links and elements of its own', async () => {
  const { box, find, select, type } =
    await editor(`<Paragraph x:Name="p" Margin="3">a<Hyperlink x:Name="link">b</Hyperlink><Button x:Name="button"/></Paragraph>
    <Table><TableRowGroup><TableRow><TableCell><Paragraph><Bold x:Name="bold">c</Bold></Paragraph></TableCell></TableRow></TableRowGroup></Table>`);
  select(0);
  type('x');
  expect(textOf(box.document)).toBe('xab \r\nc\r\n');
  expect(['p', 'link', 'button', 'bold'].filter((name) => !find(name).isWithin(box))).toEqual([]);
});

test('the selection reads and sets properties, for what is typed next too', async () => {
  const { box, select, type, xaml } = await editor('<Paragraph>a<Bold>b</Bold></Paragraph>');
  select(0, 2);
  expect(box.selection.getPropertyValue(TextElement.fontWeightProperty)).toBe(unsetValue);
  select(2);
  box.selection.applyPropertyValue(TextElement.foregroundProperty, 'Red');
  type('c');
  expect(xaml()).toContain('<Run Text="c" FontWeight="Bold" Foreground="#FFFF0000"/>');
});

test('the editor follows what code does to the document, and a read-only box takes no keys', async () => {
  const { box, type, update } = await editor('<Paragraph>a</Paragraph>');
  box.appendText('b\nc');
  box.caretPosition = box.document.contentEnd;
  type('d');
  expect(textOf(box.document)).toBe('ab\r\ncd\r\n');
  box.document = new FlowDocument(new Paragraph('new'));
  update();
  box.isReadOnly = true;
  type('x');
  expect([textOf(box.document), box.canUndo]).toEqual(['new\r\n', false]);
});

test('a range replaces text across paragraphs', () => {
  const document = flow(
    '<Paragraph>one <Bold>two</Bold></Paragraph><List><ListItem><Paragraph>three</Paragraph></ListItem></List>',
  );
  const { contentStart } = document;
  new TextRange(contentStart.getPositionAtOffset(5), contentStart.getPositionAtOffset(11)).text = 'X';
  expect([textOf(document), document.blocks.length]).toEqual(['one tXree\r\n', 1]);
});

test('a saved document loads as it was, whatever its text', () => {
  const document = flow(
    '<Paragraph><Run/><LineBreak/><Hyperlink NavigateUri="https://example.com">b</Hyperlink><Button Width="9">c</Button></Paragraph>',
  );
  document.blocks.at(0).inlines.at(0).text = '{Binding}  <a>\t& "';
  const again = XamlReader.parse(XamlWriter.save(document));
  expect([textOf(again), XamlWriter.save(again)]).toEqual([textOf(document), XamlWriter.save(document)]);
});
