import {
  DataFormats,
  DataObject,
  DRAG_WORDS,
  type DragDropEffects,
  DropTracker,
  Feature,
} from '../../framework/index.js';
import { type BrowserHost, listenInEveryHost } from '../browser-host.js';
import { pointIn, readModifiers } from './pointer-input.js';

const FORMATS = { 'text/plain': DataFormats.text, 'text/html': DataFormats.html };

/** Until the drop, a browser tells only which formats there are, so each is empty. */
export function dataOf(transfer: DataTransfer): DataObject {
  const data = new DataObject();
  for (const [type, format] of Object.entries(FORMATS))
    if (transfer.types.includes(type)) data.setData(format, transfer.getData(type));
  if (transfer.types.includes('Files')) data.setData(DataFormats.fileDrop, [...transfer.files]);
  return data;
}

function allowedBy({ effectAllowed }: DataTransfer): DragDropEffects[] {
  return (['Copy', 'Move', 'Link'] as const).filter((effect) =>
    new RegExp(`all|uninitialized|${effect}`, 'i').test(effectAllowed),
  );
}

/** Brings files and text that are dragged in from outside the page to the elements that allow a drop. */
function listenToDrops(host: BrowserHost): void {
  let tracker: DropTracker | undefined;

  const follow = (event: DragEvent): void => {
    const transfer = event.dataTransfer!;
    const point = pointIn(host, event);
    const target = host.root.inputHitTest(point);
    readModifiers(event);
    const effect = (tracker ??= new DropTracker(dataOf(transfer), allowedBy(transfer))).moveTo(target, point);
    // A text field takes text by itself. A file that nothing takes must not replace the page.
    if (!target?.allowDrop && !transfer.types.includes('Files')) return;
    event.preventDefault();
    transfer.dropEffect = effect.toLowerCase() as DataTransfer['dropEffect'];
  };

  host.listen('dragenter', follow);
  host.listen('dragover', follow);
  host.listen('dragleave', ({ relatedTarget }) => {
    if (host.container.contains(relatedTarget as Node | null)) return;
    tracker?.leave();
    tracker = undefined;
  });
  host.listen('drop', (event) => {
    if (tracker) tracker.data = dataOf(event.dataTransfer!);
    if (tracker?.drop() !== 'None' || event.dataTransfer!.types.includes('Files')) event.preventDefault();
    tracker = undefined;
  });
}

export const dropsFromOutside = new Feature(DRAG_WORDS, () => listenInEveryHost(listenToDrops));
