import {
  $defaultStyle,
  $ownSemantics,
  $setLogicalParent,
  $visualChildren,
  $visualParent,
  AutomationProperties,
  Mouse,
  type MouseButtonEventArgs,
  type Semantics,
} from '../../../framework/index.js';
import { Rect, Thickness } from '../../../media/index.js';
import { dependencyProperty, enumeration } from '../../../properties/index.js';
import { Reaction } from '../../../reactive/index.js';
import { Button } from '../../buttons/button.js';
import { Control } from '../../content/control.js';
import { $isAway } from '../../internals.js';
import type { Decorator } from '../../panels/decorators/decorator.js';
import { trimOf } from '../window-layer.js';
import { Window, type WindowState } from '../window.js';
import type { MessageWindow } from './message-box.js';
import { ResizeGrip } from './resize-grip.js';
import { WindowChrome } from './window-chrome.js';
import { type Edges, edgesAt, resizeCursor, WindowDrag } from './window-drag.js';
import defaultStyle from './window-frame.theme.js';

/** The breadth of the band along the frame that resizes it. */
const EDGE = 8;

/** The frame of a floating window: a title bar that moves it, and edges that resize it. */
export class WindowFrame extends Control {
  static override [$defaultStyle] = defaultStyle;

  static readonly windowProperty = dependencyProperty(this, 'Window', Window);
  static readonly trimProperty = dependencyProperty(this, 'Trim', enumeration('Full', 'Bare', 'None'));

  declare window: Window;
  declare trim: 'Full' | 'Bare' | 'None';

  readonly #trimming = new Reaction(
    () => [trimOf(this.window), this.window.title, WindowChrome.getWindowChrome(this.window)] as const,
    ([trim]) => {
      this.trim = trim;
      this.invalidateVisual();
    },
  );
  #client: Decorator | undefined;
  #drag: WindowDrag | undefined;

  constructor(
    window: Window,
    readonly isModal: boolean,
  ) {
    super();
    this.window = window;
    this.#trimming.run();
  }

  /** Puts the window inside the frame. One that is on the page moves here without ever ceasing to be visible. */
  takeWindow(): void {
    const { window } = this;
    this.applyTemplate();
    const previous = window[$visualParent];
    if (previous) {
      previous[$visualChildren] = [];
      window[$visualParent] = undefined;
      window[$setLogicalParent](null);
    }
    window[$isAway] = !!previous;
    (this.#client = this.getTemplateChild<Decorator>('client')!).child = window;
    window[$isAway] = false;
  }

  release(): void {
    this.#trimming.stop();
    if (this.#client) this.#client.child = null;
  }

  /** Follows the pointer until its button goes up. With no edges, the whole window moves. */
  beginDrag(edges: Edges): void {
    if (Mouse.leftButton !== 'Pressed' || this.window.windowState !== 'Normal' || !this.captureMouse()) return;
    this.#drag = new WindowDrag(
      this.window,
      this.transformToAncestor().transformBounds(Rect.fromSize(this.renderSize)),
      edges,
    );
  }

  protected override onApplyTemplate(): void {
    const { window } = this;
    if (this.#client) this.takeWindow();
    const toggle = (state: WindowState) => (): void =>
      window.setCurrentValue(Window.windowStateProperty, window.windowState === state ? 'Normal' : state);
    const actions = { close: () => window.close(), maximize: toggle('Maximized'), minimize: toggle('Minimized') };
    for (const [name, action] of Object.entries(actions))
      this.getTemplateChild(name)!.addHandler(Button.clickEvent, action);
    this.getTemplateChild('caption')!.addHandler(Mouse.mouseLeftButtonDownEvent, (_, { clickCount }) => {
      if (clickCount === 2 && window.resizeMode.startsWith('CanResize')) actions.maximize();
      else this.beginDrag('');
    });
  }

  override [$ownSemantics](): Semantics {
    const message = 'isAlert' in this.window ? (this.window as MessageWindow).message : undefined;
    const role = message === undefined ? 'dialog' : 'alertdialog';
    const label = AutomationProperties.getName(this.window) || this.window.title || 'Window';
    return { role, label, attributes: { 'aria-modal': this.isModal || undefined, 'aria-description': message } };
  }

  /** The edges that a press at the pointer would take hold of. */
  #edgesAtPointer(): Edges {
    const { window, renderSize, trim } = this;
    if (!window.resizeMode.startsWith('CanResize') || window.windowState !== 'Normal') return '';
    const chrome = WindowChrome.getWindowChrome(window);
    const target = Mouse.directlyOver;
    for (let part = target ?? undefined; part; part = part[$visualParent]) if (part instanceof ResizeGrip) return 'SE';
    if (target && chrome && WindowChrome.getIsHitTestVisibleInChrome(target)) return '';
    const band =
      chrome?.resizeBorderThickness ?? (trim === 'None' ? Thickness.zero : new Thickness(EDGE, EDGE / 2, EDGE, EDGE));
    return edgesAt(Mouse.getPosition(this), band.inside(renderSize));
  }

  #pressed(args: MouseButtonEventArgs): void {
    const edges = this.#edgesAtPointer();
    const chrome = WindowChrome.getWindowChrome(this.window);
    const isInCaption =
      !!chrome &&
      args.getPosition(this).y < chrome.resizeBorderThickness.top + chrome.captionHeight &&
      !WindowChrome.getIsHitTestVisibleInChrome(args.originalSource!);
    args.handled = !!edges || isInCaption;
    if (args.handled) this.beginDrag(edges);
  }

  static {
    this.focusableProperty.overrideMetadata(this, { default: false });
    this.previewMouseLeftButtonDownEvent.addClassHandler(this, (frame, args) => frame.#pressed(args));
    this.previewMouseMoveEvent.addClassHandler(this, (frame) => {
      if (frame.#drag) frame.#drag.follow();
      else frame.cursor = resizeCursor(frame.#edgesAtPointer());
    });
    this.previewMouseLeftButtonUpEvent.addClassHandler(this, (frame) => frame.releaseMouseCapture());
    this.lostMouseCaptureEvent.addClassHandler(this, (frame, { originalSource }) => {
      if (originalSource === frame) frame.#drag = undefined;
    });
  }
}
