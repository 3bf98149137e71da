import { type DragDropEffects, DropTracker } from '../../framework/index.js';
import type { BrowserHost } from '../browser-host.js';
import { pointIn, readModifiers } from './pointer-input.js';
import { dataOf } from './transferred-data.js';

function allowedBy({ effectAllowed }: DataTransfer): DragDropEffects[] {
  return (['Copy', 'Move', 'Link'] as const).filter((effect) =>
    new RegExp(`all|uninitialized|${effect}`, 'i').test(effectAllowed),
  );
}

/** Brings files and text that are dragged in from outside the page to the elements that allow a drop. */
export function listenToDrops(host: BrowserHost): void {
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
