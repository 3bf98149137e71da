import { type DataGrid, dependencyProperty, gridToCsv, gridToXlsx, TargetedTriggerAction } from 'xamlet';
import { FileDialogs, inject } from 'xamlet/mvvm';

/** Saves what a grid shows as a spreadsheet. */
export class ExportAction extends TargetedTriggerAction<DataGrid> {
  static readonly formatProperty = dependencyProperty(this, 'Format', String);

  declare format: 'xlsx' | 'csv';

  readonly #dialogs = inject(FileDialogs);

  protected override async invoke(): Promise<void> {
    const { format, target } = this;
    // The content comes first, because a browser empties the file as soon as it has been chosen.
    const content = format === 'csv' ? gridToCsv(target!) : await gridToXlsx(target!);
    const file = await this.#dialogs.saveFile({ filter: `Spreadsheet|*.${format}`, fileName: target!.name });
    await file?.write(content);
  }
}
