// A view model may inject these and never use them, as under a test of something else. So only their use is an error.
import type { FileDialogs, RecordStore } from '../mvvm/index.js';
import { subscription } from '../reactive/index.js';

const refusal = (message: string) => (): Promise<never> => Promise.reject(new Error(message));

export function missingFileDialogs(): FileDialogs {
  const refuse = refusal("Node has no file dialogs. Register ScriptedFileDialogs, from 'xamlet/testing'.");
  return { openFile: refuse, openFiles: refuse, saveFile: refuse, openFolder: refuse };
}

export function missingRecordStore(): RecordStore {
  const refuse = refusal("Node has no IndexedDB. Register a RecordStore, such as MemoryStore from 'xamlet/testing'.");
  return { load: refuse, save: refuse, watch: () => subscription(() => {}) };
}
