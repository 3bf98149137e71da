import { $defaultStyle, FocusManager } from '../../../framework/index.js';
import { Thickness } from '../../../media/index.js';
import { dependencyProperty, enumeration, type ValueOf } from '../../../properties/index.js';
import { Button } from '../../buttons/button.js';
import { StackPanel } from '../../panels/stack-panel.js';
import { windowFrames } from '../window-layer.js';
import { Window } from '../window.js';
import defaultStyle from './message-box.theme.js';
import { WindowFrame } from './window-frame.js';

export const MessageBoxButton = enumeration(
  'OK',
  'OKCancel',
  'YesNo',
  'YesNoCancel',
  'RetryCancel',
  'AbortRetryIgnore',
);
export type MessageBoxButton = ValueOf<typeof MessageBoxButton>;

export const MessageBoxImage = {
  ...enumeration('None', 'Error', 'Question', 'Warning', 'Information'),
  Hand: 'Error',
  Stop: 'Error',
  Exclamation: 'Warning',
  Asterisk: 'Information',
} as const;
export type MessageBoxImage = ValueOf<typeof MessageBoxImage>;

export const MessageBoxResult = enumeration('None', 'OK', 'Cancel', 'Yes', 'No', 'Abort', 'Retry', 'Ignore');
export type MessageBoxResult = ValueOf<typeof MessageBoxResult>;

/** The answers that a set of buttons offers, which its name spells. */
type AnswerToButtons<Buttons extends string> = {
  [Answer in MessageBoxResult]: Buttons extends `${string}${Answer}${string}` ? Answer : never;
}[MessageBoxResult];

/** The window of a message box. Its content is the row of buttons. */
export class MessageWindow extends Window {
  static override [$defaultStyle] = defaultStyle;

  static readonly messageProperty = dependencyProperty(this, 'Message', String);
  static readonly imageProperty = dependencyProperty(this, 'Image', MessageBoxImage);

  declare message: string;
  declare image: MessageBoxImage;

  readonly isAlert = true;

  static {
    windowFrames.provide(WindowFrame);
  }
}

/** Shows a message in a modal window. */
export const MessageBox = {
  /** Resolves with the button that was chosen. Escape and the close button choose Cancel, or a lone OK. */
  async show<Buttons extends MessageBoxButton = 'OK'>(
    text: string,
    caption = '',
    buttons: Buttons = 'OK' as Buttons,
    image: MessageBoxImage = 'None',
    defaultResult: MessageBoxResult = 'None',
  ): Promise<AnswerToButtons<Buttons>> {
    const answers = buttons.match(/OK|[A-Z][a-z]+/g) as MessageBoxResult[];
    const escape = answers.find((each) => each === 'Cancel' || answers.length === 1);
    let chosen = escape;

    const row = Object.assign(new StackPanel(), { orientation: 'Horizontal' });
    const window = Object.assign(new MessageWindow(), { title: caption, message: text, image, content: row });

    for (const answer of answers) {
      const content = answer === 'OK' || answer === 'Cancel' ? answer : `_${answer}`;
      const button = Object.assign(new Button(), { content, isCancel: answer === escape });
      Object.assign(button, { minWidth: 75, minHeight: 23, margin: new Thickness(8, 0, 0, 0) });
      button.addHandler(Button.clickEvent, () => {
        chosen = answer;
        window.close();
      });
      row.children.add(button);
      if (answer === defaultResult || answer === answers[0]) FocusManager.setFocusedElement(window, button);
    }
    window.addHandler(Window.closingEvent, (_, args) => (args.cancel = !chosen));
    await window.showDialog();
    return (chosen ?? answers.at(-1)) as AnswerToButtons<Buttons>;
  },
};
