import { Clipboard } from '../../framework/index.js';
import { PageFeature } from '../page-feature.js';

function clipboard(): globalThis.Clipboard {
  if (!navigator.clipboard) throw new Error('A browser gives the clipboard only to a page on HTTPS or localhost.');
  return navigator.clipboard;
}

/** The system's clipboard, in place of the one in memory. A DataGrid and a TextBox use it without its being named. */
export const systemClipboard = new PageFeature(
  ['Clipboard', 'DataGrid', 'ApplicationCommands', '\\.(cut|copy|paste)\\('],
  () => {
    Clipboard.device = {
      readText: async () => clipboard().readText(),
      writeText: async (text) => clipboard().writeText(text),
    };
  },
);
