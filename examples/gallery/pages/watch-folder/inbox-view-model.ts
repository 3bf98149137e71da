import { command, FileDialogs, FolderWatcher, inject, observable } from 'xamlet/mvvm';

export class InboxViewModel {
  readonly #dialogs = inject(FileDialogs);
  @observable accessor watcher: FolderWatcher | null = null;

  readonly chooseCommand = command(async () => {
    const folder = await this.#dialogs.openFolder();
    if (!folder) return;
    this.watcher?.dispose();
    this.watcher = new FolderWatcher(folder, '*.pdf');
  });

  get status(): string {
    if (!this.watcher) return 'No folder is being watched.';
    return this.watcher.error ?? `Put a PDF file into ${this.watcher.folder.name}, and it appears here.`;
  }

  dispose(): void {
    this.watcher?.dispose();
  }
}
