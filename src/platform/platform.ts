import type { ControlsPlatform } from '../controls/index.js';
import type { DocumentsPlatform } from '../documents/index.js';
import type { FrameworkPlatform } from '../framework/index.js';
import { forgetFonts, holdPlatform, type MediaPlatform, mediaPlatform } from '../media/index.js';
import { type ServicePlatform, useServicePlatform } from '../mvvm/index.js';

/**
 * All that Xamlet needs of the place where it runs. Each layer declares its own part, with the contract of each member,
 * in its platform.ts, and sees no other. An optional member is one that only a page can provide.
 *
 * The implementations are browser/browser-platform.ts and node/node-platform.ts. The package's entry points install one
 * as they load, so it is there before any code of the application's runs.
 */
export interface Platform
  extends ServicePlatform, MediaPlatform, FrameworkPlatform, ControlsPlatform, DocumentsPlatform {}

export function usePlatform(platform: Platform): void {
  if (platform.findTypeface !== mediaPlatform()?.findTypeface) forgetFonts();
  holdPlatform(platform);
  useServicePlatform(platform);
}
