import { $createStandard } from '../internals.js';
import { servicePlatform } from '../services/platform.js';
import type { DialogViewModel } from './dialog-view-model.js';

/** The answers that each set of buttons can give. */
export interface MessageAnswers {
  OK: 'OK';
  OKCancel: 'OK' | 'Cancel';
  YesNo: 'Yes' | 'No';
  YesNoCancel: 'Yes' | 'No' | 'Cancel';
}

export type MessageAnswer = MessageAnswers[keyof MessageAnswers];

export interface MessageOptions<Buttons extends keyof MessageAnswers = keyof MessageAnswers> {
  readonly caption?: string;
  readonly buttons?: Buttons;
  readonly image?: 'None' | 'Information' | 'Question' | 'Warning' | 'Error';
}

/** How a view model asks a person something. Get it with `inject(Dialogs)`. */
export abstract class Dialogs {
  /** @internal */
  static [$createStandard](): Dialogs | undefined {
    return servicePlatform()?.createDialogs();
  }

  /** Shows a modal dialog. Resolves with its result, or with undefined if it was cancelled. */
  abstract showDialog<Result>(dialog: DialogViewModel<Result>): Promise<Result | undefined>;

  /** The same, but the window behind it stays in use. */
  abstract show<Result>(dialog: DialogViewModel<Result>): Promise<Result | undefined>;

  /** Shows a message box, and resolves with the button that was chosen. */
  abstract showMessage<Buttons extends keyof MessageAnswers = 'OK'>(
    text: string,
    options?: MessageOptions<Buttons>,
  ): Promise<MessageAnswers[Buttons]>;
}
