import { WindowDialogs } from '../behaviors/index.js';
import { awaitImage, type PlatformClipboard, type UIElement, ViewHost } from '../framework/index.js';
import { forgetFonts, type Size } from '../media/index.js';
import { type Platform, usePlatform } from '../platform/index.js';
import { typefaceFromFile } from './font-files.js';
import { missingFileDialogs, missingRecordStore } from './missing-services.js';
import { provideParts } from './parts.js';
import { readAnyFile, readPicture } from './project-files.js';

export interface NodeSettings {
  /** Where the paths of pictures and data files start. */
  folder: string;
  /** The size of the page that windows open on. There is none until a test has shown a view. */
  pageSize?: Size;
}

const settings: NodeSettings = { folder: '.' };

let copied = { text: '', html: '' };

const memoryClipboard: PlatformClipboard = {
  readText: async () => copied.text,
  writeText: async (text, html = '') => void (copied = { text, html }),
  readFormats: async () => copied,
};

/** Node lays views out and makes files of them. It draws nothing, so it has none of the optional members. */
const nodePlatform: Platform = {
  createDialogs: () => new WindowDialogs(),
  createFileDialogs: missingFileDialogs,
  createRecordStore: missingRecordStore,

  findTypeface: typefaceFromFile,
  fetchImage: async (url) => ({ bytes: await readPicture(settings.folder, url) }),
  awaitImage,

  clipboard: memoryClipboard,
  readFile: (url) => readAnyFile(settings.folder, url),

  openWindow: (root) => settings.pageSize && openHost(root, settings.pageSize),

  addFont: async () => forgetFonts(),
};

/** Makes Node the platform. A setting that is not given stays as it was. */
export function useNode(changes: Partial<NodeSettings> = {}): void {
  Object.assign(settings, changes);
  provideParts();
  usePlatform(nodePlatform);
}

export function openHost(root: UIElement, size: Size): ViewHost {
  const host = new ViewHost(root);
  host.open(size);
  return host;
}
