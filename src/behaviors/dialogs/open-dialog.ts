import { MessageBox, openWindows, type Window } from '../../controls/index.js';
import type { DialogViewModel, MessageOptions } from '../../mvvm/index.js';
import { listSelectorView } from './dialog-parts.js';
import { DialogWindow, templateOf } from './dialog-window.js';

export function openMessage(text: string, { caption, buttons, image }: MessageOptions): Promise<string> {
  return MessageBox.show(text, caption, buttons, image);
}

export function openDialog<Result>(dialog: DialogViewModel<Result>, isModal: boolean): Promise<Result | undefined> {
  const shown = windowOf(dialog);
  if (shown) {
    shown.activate();
    return dialog.result;
  }
  const contentTemplate = templateOf(dialog);
  if (contentTemplate) return show(dialog, { content: dialog, contentTemplate }, isModal);
  return listSelectorView.call(({ ListSelectorView }) => show(dialog, { content: new ListSelectorView() }, isModal));
}

function windowOf(dialog: object): Window | undefined {
  return openWindows.find((window) => window instanceof DialogWindow && window.dialog === dialog);
}

function show<Result>(
  dialog: DialogViewModel<Result>,
  view: Partial<Window>,
  isModal: boolean,
): Promise<Result | undefined> {
  // While the code for its window was on its way, a dialog may have closed, or have been shown by another call.
  if (dialog.isClosed || windowOf(dialog)) return dialog.result;
  const window = new DialogWindow(dialog, view);
  window.owner = openWindows.find(({ isActive }) => isActive || !isModal) ?? null;
  if (isModal) void window.showDialog();
  else window.show();
  return dialog.result;
}
