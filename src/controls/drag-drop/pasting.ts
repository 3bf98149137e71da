import type { UIElement } from '../../framework/index.js';
import type { TextField } from '../text-box/text-field.js';
import { DataFormats, type DataObject, DataObjectPastingEventArgs } from './data-object.js';

/** Raises Pasting, and returns the text that its handlers leave, which is empty if one has cancelled. */
export function textToPaste(box: UIElement, data: DataObject, isDragDrop = false): string {
  const args = new DataObjectPastingEventArgs(data, isDragDrop);
  box.raiseEvent(args);
  return args.commandCancelled ? '' : (args.dataObject.getData<string>(DataFormats.text) ?? '');
}

/** A field of one line takes the first. */
export function pasteInto(field: TextField, text: string): void {
  if (text) field.enter(field.acceptsReturn ? text : text.split(/[\r\n]/, 1)[0]!);
}
