import type { PlatformClipboard } from '../../framework/index.js';

function clipboard(): Clipboard {
  if (!navigator.clipboard) throw new Error('A browser gives the clipboard only to a page on HTTPS or localhost.');
  return navigator.clipboard;
}

async function readFormats(): Promise<{ text: string; html: string }> {
  const [item] = await clipboard().read();
  const read = async (type: string): Promise<string> =>
    item?.types.includes(type) ? (await item.getType(type)).text() : '';
  return { text: await read('text/plain'), html: await read('text/html') };
}

export const systemClipboard: PlatformClipboard = {
  readText: async () => clipboard().readText(),
  writeText: async (text, html) =>
    html
      ? clipboard().write([new ClipboardItem({ 'text/plain': text, 'text/html': html })])
      : clipboard().writeText(text),
  readFormats,
};
