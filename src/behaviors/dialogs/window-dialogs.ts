import { MessageBox, openWindows, severalWindows } from '../../controls/index.js';
import { $viewHost, Dispatcher, Feature, Keyboard } from '../../framework/index.js';
import {
  Dialogs,
  type DialogViewModel,
  type MessageAnswers,
  type MessageOptions,
  standardServices,
} from '../../mvvm/index.js';
import { typeNameOf } from '../../properties/index.js';
import { DialogWindow } from './dialog-window.js';

/** Shows dialogs in floating windows. */
class WindowDialogs extends Dialogs {
  override showDialog<Result>(dialog: DialogViewModel<Result>): Promise<Result | undefined> {
    return withFocusReturned(() => open(dialog, true));
  }

  override show<Result>(dialog: DialogViewModel<Result>): Promise<Result | undefined> {
    return withFocusReturned(() => open(dialog, false));
  }

  override showMessage<Buttons extends keyof MessageAnswers = 'OK'>(
    text: string,
    { caption, buttons, image }: MessageOptions<Buttons> = {},
  ): Promise<MessageAnswers[Buttons]> {
    const ask = (): Promise<string> => MessageBox.show(text, caption, buttons, image);
    return withFocusReturned(ask) as Promise<MessageAnswers[Buttons]>;
  }
}

function open<Result>(dialog: DialogViewModel<Result>, isModal: boolean): Promise<Result | undefined> {
  if (dialog.isClosed)
    throw new Error(`This ${typeNameOf(dialog)} has closed, and cannot be shown again. Make a new one.`);
  const shown = openWindows.find((window) => window instanceof DialogWindow && window.dialog === dialog);
  if (shown) shown.activate();
  else {
    const window = new DialogWindow(dialog);
    window.owner = openWindows.find(({ isActive }) => isActive || !isModal) ?? null;
    if (isModal) void window.showDialog();
    else window.show();
  }
  return dialog.result;
}

/** A button is disabled while its command waits for an answer, so it can take the focus back only after that. */
async function withFocusReturned<Answer>(ask: () => Promise<Answer>): Promise<Answer> {
  const opener = Keyboard.focusedElement;
  const answer = await ask();
  const isUnclaimed = (): boolean => !Keyboard.focusedElement || Keyboard.focusedElement === opener?.[$viewHost]?.root;
  Dispatcher.current.post(() => isUnclaimed() && !opener?.[$viewHost]?.isBlocked && opener?.focus(), 'Background');
  return answer;
}

export const dialogsFeature = new Feature(['\\bDialogs\\b'], () => {
  severalWindows.keep();
  standardServices.set(Dialogs, () => new WindowDialogs());
});
