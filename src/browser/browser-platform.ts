import { WindowDialogs } from '../behaviors/index.js';
import { awaitImage, download, OnDemand } from '../framework/index.js';
import type { Platform } from '../platform/index.js';
import { listenInEveryHost } from './browser-host.js';
import { CanvasSurface } from './drawing/canvas-surface.js';
import { fetchImage, repaintViews } from './drawing/images.js';
import { foreignContainer } from './embeds/foreign-container.js';
import { createPlayer } from './embeds/media-player.js';
import { createWebView } from './embeds/web-view.js';
import { systemClipboard } from './services/clipboard.js';
import { addFont, findTypeface, prepareFonts } from './services/fonts.js';
import { openWindow } from './services/windows.js';
import { browserServices } from './toolkit/browser-services.js';

const printing = new OnDemand('printing', () => import('./documents/print-pages.js'));
const pen = new OnDemand('pens', () => import('./input/pen-input.js'));
const rareInput = {
  touch: new OnDemand('touch', async () => (await import('./input/touch-input.js')).listenToTouches),
  drops: new OnDemand('drops', async () => (await import('./input/drop-input.js')).listenToDrops),
};

/** The platform of a page. Making it touches nothing in the page, and what is heavy is downloaded at its first use. */
export const browserPlatform: Platform = {
  ...browserServices,
  createDialogs: () => new WindowDialogs(),

  findTypeface,
  fetchImage,
  awaitImage,
  repaintViews,
  createSurface: (width, height) => new CanvasSurface(width, height),

  clipboard: systemClipboard,
  readFile: download,
  listenFor: (input) => rareInput[input].use(listenInEveryHost),

  openWindow,
  openLink: (uri) => void open(uri, '_blank', 'noopener,noreferrer'),
  createContainer: foreignContainer,
  createPlayer,
  createWebView,
  followPen: (state) => pen.use(({ followPen }) => followPen(state)),

  prepareFonts,
  addFont,
  print: (pages, title) => printing.call(({ print }) => print(pages, title)),
  richText: new OnDemand('rich text', async () => (await import('./documents/rich-text.js')).startRichText()),
};
