// Files and folders for a browser that can only upload and download.
import { checkFileName, contentBlob, type FileEntry, type Folder } from '../../mvvm/index.js';
import { subscription } from '../../reactive/index.js';

/** Long enough for any browser to have begun reading what it downloads. */
const DOWNLOAD_MILLISECONDS = 60_000;

/** Opens the browser's upload dialog. Resolves with no files if it is cancelled. */
export function upload(
  settings: Partial<Pick<HTMLInputElement, 'accept' | 'multiple' | 'webkitdirectory'>>,
): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', hidden: true }, settings);
  document.body.append(input);
  return new Promise<File[]>((resolve) => {
    for (const type of ['change', 'cancel']) input.addEventListener(type, () => resolve([...(input.files ?? [])]));
    input.showPicker();
  }).finally(() => input.remove());
}

/** A file that is downloaded when it is written. */
export function transferredFile(name: string, uploaded?: Blob): FileEntry {
  let latest = uploaded;
  return {
    name,
    isDownload: true,
    async read() {
      if (!latest) throw new Error(`The file '${name}' has not been written.`);
      return latest;
    },
    async write(content) {
      latest = contentBlob(content);
      // With no type of its own, text would be given the extension .txt.
      const href = URL.createObjectURL(new Blob([latest], { type: 'application/octet-stream' }));
      Object.assign(document.createElement('a'), { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
    },
  };
}

/** A folder as it was when it was uploaded. It never changes. */
export function uploadedFolder(uploaded: readonly File[]): Folder {
  const files = uploaded
    .filter(({ webkitRelativePath }) => webkitRelativePath.split('/').length === 2)
    .map((file) => transferredFile(file.name, file));
  return {
    name: uploaded[0]!.webkitRelativePath.split('/')[0]!,
    files: async () => [...files],
    file(name) {
      checkFileName(name);
      return files.find((file) => file.name === name) ?? transferredFile(name);
    },
    watch: () => subscription(() => {}),
  };
}
