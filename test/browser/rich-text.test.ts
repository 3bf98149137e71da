import { expect, test } from 'vitest';
import { eventually, focusIsOn } from '../support/browser.js';
import { clickOver } from '../support/pointer.js';
import { useReaderSite } from '../support/reader-site.js';

const open = useReaderSite();

const CONTROLS = `
  <ToolBar>
    <Button Content="Bold" Command="EditingCommands.ToggleBold"/>
    <Button Command="Cut" Content="Cut"/><Button Command="Copy" Content="Copy"/><Button Command="Paste" Content="Paste"/>
    <ComboBox Name="inBar" Width="60" AutomationProperties.Name="inBar"/>
    <ComboBox Name="typed" Width="60" IsEditable="True" AutomationProperties.Name="typed"/>
  </ToolBar>
  <ComboBox Name="beside" AutomationProperties.Name="beside"/>
  <TextBox AcceptsReturn="True" AutomationProperties.Name="Plain"/>`;

/** Shows two boxes under a tool bar. With `isHeld`, their editor is not downloaded until `release`. */
async function boxes(content, { isHeld = false, held = '**/rich-editor*', second = '' } = {}) {
  const { page, problems, requests } = await open();
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  const { promise: released, resolve: release } = signal();
  if (isHeld) await page.route(held, (route) => released.then(() => route.continue()));
  await page.evaluate(
    (text) => {
      globalThis.view = parse(text);
      for (const name of ['inBar', 'typed', 'beside']) {
        const [combo, box] = [view.findName(name), view.findName('one')];
        combo.itemsSource = [20, 30];
        combo.addHandler(xamlet.ComboBox.selectionChangedEvent, () => {
          box.selection.applyPropertyValue(xamlet.TextElement.fontSizeProperty, combo.selectedItem);
          box.focus();
        });
      }
      void xamlet.run(view);
    },
    `<Window><StackPanel>${CONTROLS}
    <RichTextBox Name="one" Height="220" AutomationProperties.Name="one"><FlowDocument>${content}</FlowDocument></RichTextBox>
    <RichTextBox Name="two" Height="220" AutomationProperties.Name="two" ${second}/></StackPanel></Window>`,
  );
  const editor = (name = 'one') => page.locator(`[contenteditable=true][aria-label=${name}]`);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const saved = (name = 'one') =>
    page.evaluate(
      (box) => xamlet.XamlWriter.save(view.findName(box).document).replaceAll(/<\/?FlowDocument[^>]*>/g, ''),
      name,
    );
  if (!isHeld) await editor().focus();
  return {
    page,
    problems,
    requests,
    editor,
    press,
    release,
    saved,
    xaml: (name) => eventually(() => saved(name)),
    text: () =>
      eventually(() =>
        page.evaluate(() => {
          const { contentStart, contentEnd } = view.findName('one').document;
          return new xamlet.TextRange(contentStart, contentEnd).text.split('\r\n').slice(0, -1);
        }),
      ),
    click: (name) => page.getByRole('button', { name, exact: true }).click(),
    paste: (formats) =>
      page.evaluate((given) => {
        const clipboardData = new DataTransfer();
        for (const [type, data] of Object.entries(given)) clipboardData.setData(`text/${type}`, data);
        document.activeElement.dispatchEvent(
          new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
        );
      }, formats),
  };
}

function signal() {
  let resolve;
  return { promise: new Promise((given) => (resolve = given)), resolve };
}

const MEMO =
  '<Paragraph TextAlignment="Center"><Run Text="a  b" FontSize="20" Foreground="#FFFF0000"/>' +
  '<InlineUIContainer><Button Name="button" Content="Go"/></InlineUIContainer></Paragraph><Paragraph/>' +
  '<Paragraph><Hyperlink NavigateUri="https://example.com/"><Run Text="c"/></Hyperlink><LineBreak/><Run Text="d"/></Paragraph>';

test('cut and paste by the keys gives back the same document, with the very elements that it had', async () => {
  const { page, press, saved, xaml, text } = await boxes(MEMO);
  const before = await saved();
  await press('Control+a', 'Control+x');
  await text().toEqual(['']);
  await press('Control+v');
  await xaml().toBe(before);
  expect(await page.evaluate(() => view.findName('one').isAncestorOf(view.findName('button')))).toBe(true);
});

test.each(['keys', 'commands'])(
  'a copy by the %s reaches another box whole, and leaves the first as it was',
  async (way) => {
    const { editor, press, click, saved, xaml } = await boxes(MEMO);
    const before = await saved();
    await press('Control+a');
    await (way === 'keys' ? press('Control+c') : click('Copy'));
    await editor('two').click();
    await (way === 'keys' ? press('Control+v') : click('Paste'));
    await xaml('two').toBe(before.replace(' Name="button"', ''));
    expect(await saved()).toBe(before);
  },
);

test('what was copied in another tab arrives by its HTML', async () => {
  const { page, editor, press, paste, xaml } =
    await boxes(`<Paragraph FontSize="20"><Run Text="a  b"/></Paragraph><Paragraph/>
    <Table><TableRowGroup><TableRow><TableCell BorderBrush="Red" BorderThickness="1,2,3,4"><Paragraph FontFamily="Arial">c</Paragraph></TableCell></TableRow></TableRowGroup></Table>`);
  await press('Control+a', 'Control+c');
  const html = await page.evaluate(async () =>
    (await (await navigator.clipboard.read())[0].getType('text/html')).text(),
  );
  await editor('two').click();
  await paste({ html: html.replace(/xamlet-clip-\w+/, 'xamlet-clip-other') });
  await xaml('two').toMatch(
    /^<Paragraph><Run Text="a {2}b" FontSize="20"\/><\/Paragraph><Paragraph\/><Table>.*BorderThickness="1,2,3,4".*<Run Text="c" FontFamily="Arial"/,
  );
});

test('a drag into another box takes the embedded elements along', async () => {
  const { page, editor, press, xaml } = await boxes('<Paragraph>some words <Button Content="Go"/>.</Paragraph>');
  await press('End', 'Shift+Home');
  const { x, y, height } = await editor().locator('p').boundingBox();
  await page.mouse.move(x + 20, y + height - 6);
  await page.mouse.down();
  // A drag starts only from small first moves, as a hand makes them.
  await page.mouse.move(x + 32, y + height - 6, { steps: 6 });
  await page.mouse.move(x + 60, y + 260, { steps: 3 });
  await page.mouse.up();
  await xaml('two').toContain('<Run Text="some words "/><InlineUIContainer><Button Content="Go"/>');
});

test('blank lines are kept in plain text, both ways', async () => {
  const { page, editor, press, text } = await boxes(
    '<Paragraph>a</Paragraph><Paragraph/><Paragraph>b</Paragraph><Paragraph>c</Paragraph>',
  );
  const plain = page.getByRole('textbox', { name: 'Plain' });
  await press('Control+a', 'Control+x');
  await plain.click();
  await press('Control+v');
  expect(await plain.inputValue()).toBe('a\n\nb\nc');
  await press('Control+a', 'Control+c');
  await editor().click();
  await press('Control+v');
  await text().toEqual(['a', '', 'b', 'c']);
});

const PIXEL =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const item = (inner) => `<ListItem><Paragraph><Run Text="${inner}"/></Paragraph></ListItem>`;
const wordItem = (level, marker, words) =>
  `<p style='margin-left:.5in;text-indent:-.25in;mso-list:l0 level${level} lfo1'><![if !supportLists]><span><span style='mso-list:Ignore'>${marker}<span>&nbsp; </span></span></span><![endif]>${words}<o:p></o:p></p>`;

const PASTED = {
  'Google Docs': [
    `<meta charset="utf-8"><b style="font-weight:normal" id="docs-internal-guid-1"><p dir="ltr" style="text-align:center"><span style="font-size:18pt;font-family:Arial,sans-serif;color:#ff0000;background-color:transparent;font-weight:700;font-style:italic;text-decoration:underline;vertical-align:baseline;white-space:pre-wrap">a  b</span></p><br><p dir="ltr"><span style="font-weight:400;text-decoration:none">c</span></p></b><br class="Apple-interchange-newline">`,
    '<Paragraph TextAlignment="Center"><Run Text="a  b" TextDecorations="Underline" FontFamily="Arial" FontSize="24" FontWeight="Bold" FontStyle="Italic" Foreground="#FFFF0000"/></Paragraph><Paragraph/><Paragraph><Run Text="c"/></Paragraph>',
  ],
  Word: [
    `<html><head><title>No</title><style><!-- p.Note {color:#1F497D} p {color:red} --></style></head><body>\r\n<!--StartFragment-->\r\n<p class=Note>one\r\n<span style='background:yellow'>two</span><o:p></o:p></p>\r\n\r\n<p class=Note><o:p>&nbsp;</o:p></p>\r\n<p class=Note align=right><b style='mso-bidi-font-weight:normal'>three</b></p><!--EndFragment--></body></html>`,
    '<Paragraph><Run Text="one " Foreground="#FF1F497D"/><Run Text="two" Foreground="#FF1F497D" Background="#FFFFFF00"/></Paragraph><Paragraph/><Paragraph TextAlignment="Right"><Run Text="three" FontWeight="Bold" Foreground="#FF1F497D"/></Paragraph>',
  ],
  "Word's lists": [
    wordItem(1, '3.', 'a') + wordItem(2, 'o', 'b') + wordItem(1, '4.', 'c'),
    `<List MarkerStyle="Decimal" StartIndex="3"><ListItem><Paragraph><Run Text="a"/></Paragraph><List MarkerStyle="Disc" StartIndex="1">${item('b')}</List></ListItem>${item('c')}</List>`,
  ],
  'a web page': [
    `<h1>T</h1><div>x<sup>2</sup> <span style="display:none">no</span> <a href="https://example.com/a">y</a></div><div><br></div><pre>1\n\n 2</pre>`,
    '<Paragraph><Run Text="T" FontSize="24" FontWeight="Bold"/></Paragraph><Paragraph><Run Text="x"/><Run Text="2" BaselineAlignment="Superscript"/><Run Text=" "/><Hyperlink NavigateUri="https://example.com/a"><Run Text="y"/></Hyperlink></Paragraph><Paragraph/>' +
      '<Paragraph><Run Text="1" FontFamily="Courier New"/><LineBreak/><LineBreak/><Run Text=" 2" FontFamily="Courier New"/></Paragraph>',
  ],
  'a spreadsheet': [
    '<table><tr><td colspan=2 style="background:#00f;border:1px solid red">a</td></tr><tr><td></td><td>b</td></tr></table>',
    /^<Table><TableRowGroup><TableRow><TableCell (?=[^>]*ColumnSpan="2")(?=[^>]*Background="#FF0000FF")(?=[^>]*BorderBrush="#FFFF0000")[^>]*><Paragraph><Run Text="a"\/>.*<TableRow><TableCell[^>]*><Paragraph\/><\/TableCell><TableCell[^>]*><Paragraph><Run Text="b"\/>/,
  ],
  'a picture that is in the HTML': [
    `<img src="${PIXEL}" width="30" height="20">`,
    /<InlineUIContainer><Image [^>]*Width="30"/,
  ],
};

test.each(Object.keys(PASTED))('HTML from %s keeps its formatting', async (source) => {
  const { paste, xaml } = await boxes('<Paragraph/>');
  const [html, expected] = PASTED[source];
  await paste({ html, plain: 'plain' });
  await (typeof expected === 'string' ? xaml().toBe(expected) : xaml().toMatch(expected));
});

test('pasted HTML runs nothing and fetches nothing, and a picture that is left out is reported', async () => {
  const { paste, xaml, requests, problems } = await boxes('<Paragraph/>');
  await paste({
    html: `<style>@import "bait.css"; b { background: url(bait.png) }</style><link rel="stylesheet" href="bait.css"><script>throw 1</script>
      <iframe src="bait.html"></iframe><img src="bait.png" alt="[logo]" onerror="throw 2"><a href="javascript:throw 3">a</a><b
      style="font-family:'x;background:url(bait.png)';font-size:1e9px;position:fixed" onclick="throw 4">{Binding}</b>`,
  });
  await xaml().toBe(
    '<Paragraph><Run Text="[logo]a"/><Run Text="{}{Binding}" FontSize="1000" FontWeight="Bold"/></Paragraph>',
  );
  expect(requests.filter((url) => url.includes('bait'))).toEqual([]);
  expect(problems.splice(0)).toEqual([expect.stringContaining('picture')]);
});

test('a Pasting handler that leaves only the text gets a plain paste', async () => {
  const { page, paste, xaml } = await boxes('<Paragraph/>');
  await page.evaluate(() => {
    xamlet.DataObject.addPastingHandler(
      view,
      (_, args) => (args.dataObject = new xamlet.DataObject(args.dataObject.getData('Text'))),
    );
  });
  await paste({ html: '<b>a</b>', plain: 'a' });
  await xaml().toBe('<Paragraph><Run Text="a"/></Paragraph>');
});

test.each(['inBar', 'typed', 'beside'])(
  'the selection outlasts the combo box %s and a button, and each can be undone',
  async (name) => {
    const { page, editor, press, click, xaml } = await boxes('<Paragraph>one two</Paragraph>');
    await press('End', 'Shift+ArrowLeft', 'Shift+ArrowLeft');
    const { x, y, width } = await page.getByRole('combobox', { name }).boundingBox();
    await page.mouse.click(x + width + (name === 'typed' ? 8 : -8), y + 8);
    await clickOver(page.getByRole('option', { name: '30' }));
    await focusIsOn(editor());
    await press('Shift+ArrowLeft');
    await click('Bold');
    await xaml().toBe(
      '<Paragraph><Run Text="one "/><Run Text="t" FontWeight="Bold"/><Run Text="wo" FontSize="30" FontWeight="Bold"/></Paragraph>',
    );
    expect(await page.evaluate(() => String(getSelection()))).toBe('two');
    await page.keyboard.type('x');
    await xaml().toBe('<Paragraph><Run Text="one "/><Run Text="x" FontWeight="Bold"/></Paragraph>');
    await press('Control+z', 'Control+z', 'Control+z');
    await xaml().toBe('<Paragraph><Run Text="one two"/></Paragraph>');
  },
);

test.each([true, false])(
  'what is done before the editor has loaded is done in order (still focused: %s)',
  async (stays) => {
    const { page, press, paste, release, xaml } = await boxes('<Paragraph>one</Paragraph><Paragraph>two</Paragraph>', {
      isHeld: true,
    });
    await clickOver(page.getByText('two', { exact: true }));
    await press('End', '!', 'Enter', 'Control+b', 'a', 'b', 'Backspace');
    await paste({ plain: 'c' });
    await press('ArrowUp', 'Home', '-');
    const plain = page.getByRole('textbox', { name: 'Plain' });
    if (!stays) await plain.click();
    release();
    await xaml().toBe(
      '<Paragraph><Run Text="one"/></Paragraph><Paragraph><Run Text="-two!"/></Paragraph><Paragraph><Run Text="ac" FontWeight="Bold"/></Paragraph>',
    );
    await press('z');
    await (stays ? xaml().toContain('-ztwo!') : eventually(() => plain.inputValue()).toBe('z'));
  },
);

test("a press that comes before any of the browser's code for rich text places the caret", async () => {
  const { page, press, release, text } = await boxes('<Paragraph>one</Paragraph><Paragraph>two</Paragraph>', {
    isHeld: true,
    held: '**/rich-text-*',
  });
  await clickOver(page.getByText('two', { exact: true }));
  await press('End', '!');
  release();
  await text().toEqual(['one', 'two!']);
});

test('a character that is typed with AltGr before the editor has loaded is kept', async () => {
  const { page, release, text } = await boxes('<Paragraph/>', { isHeld: true });
  const box = page.getByRole('textbox', { name: 'one' });
  await box.focus();
  await box.dispatchEvent('keydown', { key: '€', code: 'KeyE', ctrlKey: true, altKey: true, modifierAltGraph: true });
  release();
  await text().toEqual(['€']);
});
