// The page in which `xamlet snapshot` runs its cases.
import { layoutQueue } from '../../framework/index.js';
import { Size } from '../../media/index.js';
import { type CaseSettings, type SnapshotFrame, runCase } from '../../snapshots/index.js';
import { messageOf } from '../../syntax/index.js';
import type { BrowserHost } from '../browser-host.js';
import { openWindow } from '../services/windows.js';
import { prepareBrowser } from '../start.js';

/** What the page asks of the program that drives the browser. */
export type DriverRequest =
  | { readonly do: 'resize'; readonly width: number; readonly height: number }
  | { readonly do: 'press'; readonly keys: string }
  | { readonly do: 'click'; readonly x: number; readonly y: number; readonly keys: string | undefined }
  | { readonly do: 'picture' };

export interface CaseRequest {
  readonly settings: CaseSettings;
  /** The addresses of the compiled modules. */
  readonly view: string;
  readonly app: string | undefined;
}

export type CaseResult = { readonly frames: SnapshotFrame[] } | { readonly error: string };

declare const drive: (request: DriverRequest) => Promise<void>;

async function instantiate(url: string): Promise<unknown> {
  const module: { default: new () => unknown } = await import(/* @vite-ignore */ url);
  return new module.default();
}

async function snapshot({ settings, view, app }: CaseRequest): Promise<CaseResult> {
  await prepareBrowser(false);
  const input = async (host: unknown, request: DriverRequest): Promise<void> => {
    (host as BrowserHost).renderNow();
    await drive(request);
  };
  try {
    const frames = await runCase(settings, {
      loadResources: async () => app && instantiate(app),
      loadView: () => instantiate(view),
      open: (window) => openWindow(window),
      async resize(host, { width, height }) {
        await drive({ do: 'resize', width, height });
        host.resize(new Size(width, height));
      },
      press: (host, keys) => input(host, { do: 'press', keys }),
      click: (host, { x, y }, keys) => input(host, { do: 'click', x, y, keys }),
      async finish(host) {
        (host as BrowserHost).renderNow();
        await layoutQueue.settled();
        (host as BrowserHost).renderNow();
        const images = document.querySelectorAll<HTMLImageElement>('img, image');
        await Promise.allSettled(Array.from(images, async (image) => image.decode()));
        await drive({ do: 'picture' });
      },
    });
    return { frames };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

Object.assign(globalThis, { snapshot });
