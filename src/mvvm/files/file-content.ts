import type { FileContent } from './file-dialogs.js';

/** A Blob takes anything, so that without this check a missing `await` would replace a file with `[object Promise]`. */
export function contentBlob(content: FileContent): Blob {
  if (content instanceof Blob) return content;
  const given: unknown = content;
  if (typeof given === 'string' || ArrayBuffer.isView(given) || given instanceof ArrayBuffer)
    // Shared memory is all that the type of a part leaves out.
    return new Blob([content as string | Uint8Array<ArrayBuffer>]);
  const advice = given instanceof Promise ? 'This is a promise: await it first.' : `This is ${String(given)}.`;
  throw new TypeError(`A file takes text, a Blob or a Uint8Array. ${advice} Nothing was written.`);
}
