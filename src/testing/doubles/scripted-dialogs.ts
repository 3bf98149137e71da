import {
  Dialogs,
  type DialogViewModel,
  type MessageAnswer,
  type MessageAnswers,
  type MessageOptions,
} from '../../mvvm/index.js';

type DialogClass<Dialog> = abstract new (...parameters: never[]) => Dialog;
type Step = { readonly answer: MessageAnswer } | { readonly type: DialogClass<unknown>; act(dialog: unknown): unknown };

/** Answers dialogs from a script, in order. A dialog that the script does not expect is an error. */
export class ScriptedDialogs extends Dialogs {
  /** The text of each message box so far. */
  readonly messages: string[] = [];
  readonly #script: Step[] = [];

  /** How many answers have not been used yet. */
  get remaining(): number {
    return this.#script.length;
  }

  /** Expects a message box, and presses one of its buttons. */
  answerMessage(answer: MessageAnswer): this {
    this.#script.push({ answer });
    return this;
  }

  /** Expects a dialog of a class, and acts on its view model as a person would. It stays open until that closes it. */
  answerDialog<Dialog>(type: DialogClass<Dialog>, act: (dialog: Dialog) => unknown): this {
    this.#script.push({ type, act });
    return this;
  }

  override async showDialog<Result>(dialog: DialogViewModel<Result>): Promise<Result | undefined> {
    const [step, { name }] = [this.#script[0], dialog.constructor];
    if (!step || 'answer' in step || !(dialog instanceof step.type)) throw this.#unexpected(name);
    this.#script.shift();
    await step.act(dialog);
    return dialog.result;
  }

  override show<Result>(dialog: DialogViewModel<Result>): Promise<Result | undefined> {
    return this.showDialog(dialog);
  }

  override async showMessage<Buttons extends keyof MessageAnswers = 'OK'>(
    text: string,
    options?: MessageOptions<Buttons>,
  ): Promise<MessageAnswers[Buttons]> {
    const [step, buttons] = [this.#script[0], options?.buttons ?? 'OK'];
    this.messages.push(text);
    if (!step || !('answer' in step)) throw this.#unexpected(`message box ('${text}')`);
    if (!buttons.includes(step.answer)) throw new Error(`The message box ('${text}') has no ${step.answer} button.`);
    this.#script.shift();
    return step.answer as MessageAnswers[Buttons];
  }

  #unexpected(shown: string): Error {
    const [step] = this.#script;
    const expected = !step ? 'nothing more' : 'answer' in step ? 'a message box' : `a ${step.type.name}`;
    return new Error(`A ${shown} was shown, and the script expects ${expected}.`);
  }
}
