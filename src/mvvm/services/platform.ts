import type { Dialogs } from '../dialogs/dialogs.js';
import type { RecordStore } from '../editing/record-store.js';
import type { FileDialogs } from '../files/file-dialogs.js';

/**
 * What view models need of the platform: the services that a container has unless it is given others. Each member is
 * called when a container is first asked for the service, which may be before `run`, and must return at once.
 */
export interface ServicePlatform {
  createDialogs(): Dialogs;
  createFileDialogs(): FileDialogs;
  createRecordStore(): RecordStore;
}

let installed: ServicePlatform | undefined;

/** Undefined where only `xamlet/mvvm` has been imported, outside a page. */
export function servicePlatform(): ServicePlatform | undefined {
  return installed;
}

/** The services are installed apart from the rest, because a page may use view models and no views. */
export function useServicePlatform(platform: ServicePlatform): void {
  installed = platform;
}
