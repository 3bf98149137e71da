import { fontDevice } from '../../documents/index.js';
import { PageFeature } from '../page-feature.js';
import { measureAgain, useBrowserFonts } from '../services/fonts.js';

export const documentFonts = new PageFeature(['xamlet/documents'], () => {
  fontDevice.prepare = () => useBrowserFonts(true);
  fontDevice.read = async (url) => {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`The font ${url.href} did not load: the server answered ${response.status}.`);
    return new Uint8Array(await response.arrayBuffer());
  };
  fontDevice.added = async ({ family, weight, italic }, { bytes }) => {
    const face = new FontFace(family, bytes as Uint8Array<ArrayBuffer>, {
      weight: String(weight),
      style: italic ? 'italic' : 'normal',
    });
    document.fonts.add(await face.load());
    measureAgain();
  };
});
