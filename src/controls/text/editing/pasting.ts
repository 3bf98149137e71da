import { DataFormats, type DataObject, DataObjectPastingEventArgs, type UIElement } from '../../../framework/index.js';
import { $enter } from '../../internals.js';
import type { TextField } from './text-field.js';

/** Raises Pasting, and returns the data that its handlers leave, or null if one has cancelled. */
export function dataToPaste(box: UIElement, data: DataObject, isDragDrop = false): DataObject | null {
  const args = new DataObjectPastingEventArgs(data, isDragDrop);
  box.raiseEvent(args);
  return args.commandCancelled ? null : args.dataObject;
}

/** The text of `dataToPaste`, which is empty if a handler has cancelled. */
export function textToPaste(box: UIElement, data: DataObject, isDragDrop = false): string {
  return dataToPaste(box, data, isDragDrop)?.getData<string>(DataFormats.text) ?? '';
}

/** A field of one line takes the first. */
export function pasteInto(field: TextField, text: string): void {
  if (text) field[$enter](field.acceptsReturn ? text : text.split(/[\r\n]/, 1)[0]!);
}
