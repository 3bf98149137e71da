import { $viewHost, Dispatcher, Keyboard } from '../../framework/index.js';
import { Dialogs, type DialogViewModel, type MessageAnswers, type MessageOptions } from '../../mvvm/index.js';
import { typeNameOf } from '../../properties/index.js';
import { dialogWindows } from './dialog-parts.js';

/** Shows dialogs in floating windows. */
export class WindowDialogs extends Dialogs {
  constructor() {
    super();
    // A download that fails now is tried again, and reported, when a dialog is to be shown.
    dialogWindows.load().catch(() => {});
  }

  override showDialog<Result>(dialog: DialogViewModel<Result>): Promise<Result | undefined> {
    return withFocusReturned(() => open(dialog, true));
  }

  override show<Result>(dialog: DialogViewModel<Result>): Promise<Result | undefined> {
    return withFocusReturned(() => open(dialog, false));
  }

  override showMessage<Buttons extends keyof MessageAnswers = 'OK'>(
    text: string,
    options: MessageOptions<Buttons> = {},
  ): Promise<MessageAnswers[Buttons]> {
    const ask = (): Promise<string> => dialogWindows.call(({ openMessage }) => openMessage(text, options));
    return withFocusReturned(ask) as Promise<MessageAnswers[Buttons]>;
  }
}

function open<Result>(dialog: DialogViewModel<Result>, isModal: boolean): Promise<Result | undefined> {
  if (dialog.isClosed)
    throw new Error(`This ${typeNameOf(dialog)} has closed, and cannot be shown again. Make a new one.`);
  return dialogWindows.call(({ openDialog }) => openDialog(dialog, isModal));
}

/** A button is disabled while its command waits for an answer, so it can take the focus back only after that. */
async function withFocusReturned<Answer>(ask: () => Promise<Answer>): Promise<Answer> {
  const opener = Keyboard.focusedElement;
  const answer = await ask();
  const isUnclaimed = (): boolean => !Keyboard.focusedElement || Keyboard.focusedElement === opener?.[$viewHost]?.root;
  Dispatcher.current.post(() => isUnclaimed() && !opener?.[$viewHost]?.isBlocked && opener?.focus(), 'Background');
  return answer;
}
