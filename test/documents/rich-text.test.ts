import { expect, test } from 'vitest';
import {
  ApplicationCommands,
  Clipboard,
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
import { $isWithin } from '#layers/framework';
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

test('what is typed while undo is turned off cannot be undone, then or later', async () => {
  const { box, type, press } = await editor('<Paragraph/>', 'IsUndoEnabled="False"');
  type('ab');
  press('Control+z');
  expect([box.canUndo, box.undo(), textOf(box.document)]).toEqual([false, false, 'ab\r\n']);
  box.isUndoEnabled = true;
  expect([box.canUndo, box.undo(), textOf(box.document)]).toEqual([false, false, 'ab\r\n']);
});

test('an edit keeps the blocks that it does not touch, and the links and elements of its own', async () => {
  const { box, find, select, type } =
    await editor(`<Paragraph x:Name="p" Margin="3">a<Hyperlink x:Name="link">b</Hyperlink><Button x:Name="button"/></Paragraph>
    <Table><TableRowGroup><TableRow><TableCell><Paragraph><Bold x:Name="bold">c</Bold></Paragraph></TableCell></TableRow></TableRowGroup></Table>`);
  select(0);
  type('x');
  expect(textOf(box.document)).toBe('xab \r\nc\r\n');
  expect(['p', 'link', 'button', 'bold'].filter((name) => !find(name)[$isWithin](box))).toEqual([]);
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

/** Cut and Paste wait for the clipboard. */
async function run(command, box) {
  ApplicationCommands[command].execute(null, box);
  await new Promise((resolve) => setTimeout(resolve));
}

test('a pasted copy of an element or a link is a new one, and the first stays where it was', async () => {
  const { box, find, select, xaml } = await editor(
    '<Paragraph>x</Paragraph><Paragraph><Hyperlink x:Name="link">a</Hyperlink><Grid x:Name="grid" RowDefinitions="5,*"><TextBlock Grid.Row="1">b <Bold>c</Bold></TextBlock></Grid>.</Paragraph>',
  );
  select(3, 5);
  await run('copy', box);
  select(0);
  await run('paste', box);
  const [first, second] = box.document.blocks;
  const copy = first.inlines.at(1).child;
  expect([find('link')[$isWithin](second), find('grid')[$isWithin](second), copy === find('grid')]).toEqual([
    true,
    true,
    false,
  ]);
  expect([copy.rowDefinitions.length, copy.children.at(0).text]).toEqual([2, 'b c']);
  expect(xaml().match(/<Hyperlink[^>]*><Run Text="a"/g)).toHaveLength(2);
});

test('pasted text keeps the look that its paragraph gave it', async () => {
  const { box, select, xaml } = await editor('<Paragraph FontSize="30">abc</Paragraph><Paragraph>d</Paragraph>');
  select(0, 1);
  await run('copy', box);
  for (const offset of [6, 3]) {
    select(offset);
    await run('paste', box);
  }
  expect(xaml()).toBe(
    '<Paragraph FontSize="30"><Run Text="abca"/></Paragraph><Paragraph><Run Text="d"/><Run Text="a" FontSize="30"/></Paragraph>',
  );
});

test('Select All, Cut and Paste keep the tables, lists and embedded blocks at the ends of a document', async () => {
  const { box, xaml } = await editor(`<BlockUIContainer><Button Content="a"/></BlockUIContainer>
    <List MarkerStyle="Box" StartIndex="1"><ListItem><Paragraph>b</Paragraph></ListItem></List>
    <Table><TableRowGroup><TableRow><TableCell ColumnSpan="1" RowSpan="1"><Paragraph>c</Paragraph></TableCell></TableRow></TableRowGroup></Table>`);
  const before = xaml();
  for (const command of ['selectAll', 'cut']) await run(command, box);
  expect(xaml()).toBe('<Paragraph/>');
  await run('paste', box);
  expect(xaml()).toBe(before);
});

test('undoing a cut takes nothing from the box that it was pasted into', async () => {
  const { find, settled } = showXaml(`<StackPanel><RichTextBox x:Name="one"><FlowDocument><Paragraph>a</Paragraph>
    <Paragraph><Button x:Name="button"/></Paragraph><Paragraph>b</Paragraph></FlowDocument></RichTextBox>
    <RichTextBox x:Name="two"/></StackPanel>`);
  await settled();
  const [one, two] = [find('one'), find('two')];
  for (const command of ['selectAll', 'cut']) await run(command, one);
  await run('paste', two);
  one.undo();
  expect([one, two].map(({ document }) => XamlWriter.save(document).includes('<Button'))).toEqual([true, true]);
  expect(find('button')[$isWithin](two)).toBe(true);
});

test('lines of text that are pasted into a list become items, blank ones too, and are undone at once', async () => {
  const { box, select } = await editor('<List><ListItem><Paragraph>ad</Paragraph></ListItem></List>');
  await Clipboard.setText('b\n\nc');
  select(1);
  await run('paste', box);
  expect([textOf(box.document), box.document.blocks.at(0).listItems.length]).toEqual(['ab\r\n\r\ncd\r\n', 3]);
  box.undo();
  expect(textOf(box.document)).toBe('ad\r\n');
});

test('both halves of a link that Enter has split keep their text when one is edited', async () => {
  const { box, select, type, press } = await editor('<Paragraph><Hyperlink>abc</Hyperlink></Paragraph>');
  select(1);
  press('Enter');
  select(4);
  type('x');
  expect(textOf(box.document)).toBe('a\r\nbxc\r\n');
});
