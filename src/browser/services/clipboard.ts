import { Clipboard } from '../../framework/index.js';
import { PageFeature } from '../page-feature.js';

function clipboard(): globalThis.Clipboard {
  if (!navigator.clipboard) throw new Error('A browser gives the clipboard only to a page on HTTPS or localhost.');
  return navigator.clipboard;
}

async function readFormats(): Promise<{ text: string; html: string }> {
  const [item] = await clipboard().read();
  const read = async (type: string): Promise<string> =>
    item?.types.includes(type) ? (await item.getType(type)).text() : '';
  return { text: await read('text/plain'), html: await read('text/html') };
}

/** The system's clipboard, in place of the one in memory. A DataGrid and a TextBox use it without its being named. */
export const systemClipboard = new PageFeature(
  ['Clipboard', 'DataGrid', 'RichTextBox', 'ApplicationCommands', '\\.(cut|copy|paste)\\('],
  () => {
    Clipboard.device = {
      readText: async () => clipboard().readText(),
      writeText: async (text, html) =>
        html
          ? clipboard().write([new ClipboardItem({ 'text/plain': text, 'text/html': html })])
          : clipboard().writeText(text),
      readFormats,
    };
  },
);
