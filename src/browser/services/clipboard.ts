import { Clipboard, Feature } from '../../framework/index.js';

function clipboard(): globalThis.Clipboard {
  if (!navigator.clipboard) throw new Error('A browser gives the clipboard only to a page on HTTPS or localhost.');
  return navigator.clipboard;
}

/** The system's clipboard, in place of the one in memory. A DataGrid and a TextBox use it without its being named. */
export const systemClipboard = new Feature(
  ['Clipboard', 'DataGrid', 'ApplicationCommands', '\\.(cut|copy|paste)\\('],
  () => {
    if (typeof document === 'undefined') return;
    Clipboard.device = {
      readText: async () => clipboard().readText(),
      writeText: async (text) => clipboard().writeText(text),
    };
  },
);
