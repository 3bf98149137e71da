import {
  $addFallback,
  $routeParent,
  $viewHost,
  $visualChildren,
  $visualParent,
  accessKeyIn,
  Keyboard,
  type LogicalElement,
  type RoutedEventArgs,
  type UIElement,
  withoutMarker,
} from '../../framework/index.js';
import type { TextRun, TextStyle } from '../../media/index.js';
import { $editsText, $onAccessKey, $textRuns } from '../internals.js';
import type { ElementTextStyle } from './element-text-style.js';
import { TextBlock } from './text-block.js';

/** An element that does something when the access key of a caption inside it is pressed. */
export interface AccessKeyTarget {
  /** `isShared` when other captions have the same key, and the focus should only move on to this one. */
  [$onAccessKey](isShared: boolean): void;
}

type Target = UIElement & AccessKeyTarget;

/** Shows a caption without the underscore that marks its access key. `__` is an underscore. */
export class AccessText extends TextBlock {
  /** The marked character, or '' if there is none. */
  get accessKey(): string {
    return accessKeyIn(this.text);
  }

  /** @internal */
  protected override [$textRuns](style: ElementTextStyle): TextRun[] {
    const { text, accessKey } = this;
    const shown = withoutMarker(text);
    if (!accessKey || Keyboard.modifiers !== 'Alt') return [{ text: shown, style }];
    const at = text.replaceAll('__', ' ').indexOf('_');
    const underlined: TextStyle = { font: style.font, foreground: style.foreground, decorations: ['Underline'] };
    return [
      { text: shown.slice(0, at), style },
      { text: accessKey, style: underlined },
      { text: shown.slice(at + 1), style },
    ];
  }

  static {
    for (const event of [this.previewKeyDownEvent, this.previewKeyUpEvent]) {
      event[$addFallback]((root, { key }) => {
        if (key.endsWith('Alt')) for (const caption of captionsIn(root as UIElement)) caption.invalidateMeasure();
      });
    }
    this.keyDownEvent[$addFallback]((_, args) => {
      const character = /^D?(\w)$/.exec(args.key)?.[1];
      if (character && args.modifiers === 'Alt') args.handled = pressAccessKey(args, character);
    });
    // As in WPF, the letter alone will do where the focused element has no use for text.
    this.textInputEvent[$addFallback]((_, args) => {
      if (!($editsText in args.originalSource!)) args.handled = pressAccessKey(args, args.text);
    });
  }
}

function captionsIn(element: UIElement): AccessText[] {
  if (!element.isVisible) return [];
  return element instanceof AccessText ? [element] : element[$visualChildren].flatMap(captionsIn);
}

function targetOf(element: LogicalElement | undefined): Target | undefined {
  return !element || $onAccessKey in element ? (element as Target) : targetOf(element[$routeParent]);
}

/** The captions of the popup that has the focus answer, or else the window's. Returns whether there was one. */
function pressAccessKey({ originalSource }: RoutedEventArgs, character: string): boolean {
  let scope = originalSource as UIElement;
  while (scope[$visualParent]) scope = scope[$visualParent];
  const captions = captionsIn(scope);
  const targets = (captions.length > 0 ? captions : captionsIn(scope[$viewHost]?.root ?? scope))
    .filter(({ accessKey, isEnabled }) => isEnabled && accessKey.toUpperCase() === character.toUpperCase())
    .flatMap((caption) => targetOf(caption) ?? []);
  const current = targets.findIndex((each) => ((each as { target?: UIElement }).target ?? each).isKeyboardFocused);
  targets[(current + 1) % targets.length]?.[$onAccessKey](targets.length > 1);
  return targets.length > 0;
}
