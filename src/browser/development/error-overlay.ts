// Vite's overlay shows what the server finds. It shows here, in the same way, what is found as a file loads.
import { codeFrame, SourceText, XamlError } from '../../syntax/index.js';
import { liveFiles } from './live-files.js';

const TAG = 'vite-error-overlay';

export function hasOverlay(): boolean {
  return !!document.querySelector(TAG);
}

export function clearOverlay(): void {
  for (const overlay of document.querySelectorAll<Element & { close(): void }>(TAG)) overlay.close();
}

/** Shows a fault in XAML over the page, with its line. Any other error is left to the console. */
export function showFault(error: unknown): void {
  const Overlay = customElements.get(TAG);
  if (!(error instanceof XamlError) || !Overlay) return;
  const { location, message } = error;
  const { file, text } = [...liveFiles.values()].find(({ version }) => version.path === location.file)?.version ?? {};
  if (text === undefined) return;
  clearOverlay();
  const frame = codeFrame(new SourceText(location.file, text), location);
  document.body.append(new Overlay({ message, frame, stack: '', loc: { ...location, file } }));
}
