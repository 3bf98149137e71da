// What a development server adds to every page: hot reload, the overlay for faults, and the inspector's key.
import { clearOverlay, hasOverlay, showFault } from '../development/error-overlay.js';
import { liveFiles, reload } from '../development/live-files.js';
import { toggleInspector } from '../inspector/inspector.js';

export { liveFile } from '../development/live-files.js';
export { reusable } from '../development/loaded-file.js';

interface HotContext {
  on(event: string, listener: (data: { readonly file: string }) => void): void;
}

/** The files that the server has failed to compile, and that the page may therefore never have had. */
let hasMissedFile = false;

async function showSaved(path: string): Promise<void> {
  const file = liveFiles.get(path);
  if (!file) return hasMissedFile || hasOverlay() ? location.reload() : undefined;
  const [address, query] = file.version.url.split('?');
  try {
    await import(/* @vite-ignore */ `${address}?${query?.includes('base') ? 'base&' : ''}import&t=${Date.now()}`);
  } catch {
    // The server has sent the fault to the overlay, and the page stays as it was.
    return;
  }
  // A default style is looked up once for each class.
  if (!file.fitsItsClass || (file.loads.length === 0 && hasOverlay()) || /\/themes\/generic\.xaml$/i.test(path))
    return location.reload();
  clearOverlay();
  try {
    reload(file);
  } catch (error) {
    console.error(error);
    showFault(error);
  }
}

export function startDevelopment(hot: HotContext | undefined): void {
  let updating = Promise.resolve();
  hot?.on('xamlet:saved', ({ file }) => void (updating = updating.then(() => showSaved(file))));
  hot?.on('vite:error', () => (hasMissedFile = true));
  addEventListener('error', ({ error }) => showFault(error));
  addEventListener('unhandledrejection', ({ reason }) => showFault(reason));
  addEventListener(
    'keydown',
    (event) => {
      if (event.code !== 'KeyX' || !event.shiftKey || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      event.stopPropagation();
      toggleInspector();
    },
    true,
  );
}
