import { FileDialogs } from '../../mvvm/index.js';

/** Hands each call to the browser's pickers, whose code is downloaded as soon as a view model injects this. */
export class BrowserFileDialogs extends FileDialogs {
  constructor() {
    super();
    // A click allows a dialog only for a moment. A download that fails now is tried again, and reported, by the call.
    pickers().catch(() => {});
  }

  override openFile: FileDialogs['openFile'] = async (options) => (await pickers()).openFile(options);
  override openFiles: FileDialogs['openFiles'] = async (options) => (await pickers()).openFiles(options);
  override saveFile: FileDialogs['saveFile'] = async (options) => (await pickers()).saveFile(options);
  override openFolder: FileDialogs['openFolder'] = async () => (await pickers()).openFolder();
}

async function pickers(): Promise<FileDialogs> {
  const { FilePickers } = await import('./file-pickers.js');
  return new FilePickers();
}
