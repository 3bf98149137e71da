import { $takeOffPage, openWindows, windowFor } from '../controls/index.js';
import {
  $viewHost,
  Dispatcher,
  Keyboard,
  layoutQueue,
  Mouse,
  onProblem,
  type Problem,
  type UIElement,
  type ViewHost,
} from '../framework/index.js';
import { Point, type Rect, Size } from '../media/index.js';
import { openHost, useNode } from '../node/index.js';
import { type Subscription, subscription } from '../reactive/index.js';
import { boxOf } from '../snapshots/index.js';
import { findByLabel, findByName, findByText, visibleTexts } from './queries.js';
import { clickAt, pressKeys, rightClickAt } from './simulated-input.js';

/** A view that is shown with no browser. Each method lays it out afterwards, and throws any error that nothing caught. */
export interface TestView<View extends UIElement> extends Subscription {
  readonly view: View;
  /** The warnings so far, such as those of failing bindings. */
  readonly warnings: readonly string[];
  /** The element with this x:Name, in the view or else in whatever is shown. Throws if there is none. */
  find<T = UIElement>(this: void, name: string): T;
  /** The topmost visible text block with just this text, which may be a button's caption. Throws if there is none. */
  findByText(this: void, text: string): UIElement;
  /** The topmost visible element that has this Label, or this AutomationProperties.Name. Throws if there is none. */
  findByLabel<T = UIElement>(this: void, label: string): T;
  /** The text of every visible text block, in the order of drawing. */
  readonly texts: readonly string[];
  /** Where an element is on the page. */
  boxOf(this: void, element: UIElement | string): Rect;
  /** Runs all queued work and layout. Call it after changing the view model. */
  update(this: void): void;
  /** Also waits for pictures to load. */
  settled(this: void): Promise<void>;
  resize(this: void, width: number, height: number): void;
  /** Clicks whatever is on top at the element's centre. Throws if a modal dialog blocks its window. */
  click(this: void, element: UIElement | string): void;
  doubleClick(this: void, element: UIElement | string): void;
  /** Clicks with the right button, which opens a context menu. */
  rightClick(this: void, element: UIElement | string): void;
  /** Moves the pointer to the element's centre. */
  hover(this: void, element: UIElement | string): void;
  /** Clicks a text field, and types over what it has. */
  fill(this: void, element: UIElement | string, text: string): void;
  /** Presses a key by its web name: `Enter`, `Shift+Tab`, `Control+a`. */
  press(this: void, keys: string): void;
  /** Presses the key of each character. */
  type(this: void, text: string): void;
}

/** Shows a view in a window of the given size, in Node, with text measured from the bundled fonts. */
export function show<View extends UIElement>(view: View, width = 800, height = 600): TestView<View> {
  const problems: Problem[] = [];
  const listening = onProblem((problem) => problems.push(problem));
  useNode({ pageSize: new Size(width, height) });
  const others = [...openWindows];
  const host = openHost(windowFor(view), new Size(width, height));

  const update = (): void => {
    Dispatcher.current.flush();
    const failed = problems.findIndex(({ severity }) => severity === 'error');
    if (failed >= 0) throw problems.splice(failed, 1)[0]!.cause;
  };
  const act = (action: () => void): void => {
    update();
    action();
    update();
  };
  const find = <T>(name: string): T => {
    update();
    return findByName(view, name);
  };
  const box = (element: UIElement | string): Rect => {
    update();
    return boxOf(typeof element === 'string' ? find(element) : element);
  };
  const pointAt = (target: UIElement | string, action: (host: ViewHost, point: Point) => unknown): void => {
    const element = typeof target === 'string' ? find<UIElement>(target) : target;
    const { x, y, width: across, height: down } = box(element);
    if (element[$viewHost]?.isBlocked)
      throw new Error(
        'This element cannot be clicked, since a modal dialog blocks its window. Close the dialog first.',
      );
    act(() => action(element[$viewHost] ?? host, new Point(x + across / 2, y + down / 2)));
  };
  const click = (target: UIElement | string, count = 1): void =>
    pointAt(target, (own, point) => clickAt(own, point, '', count));
  const press = (keys: string): void => act(() => pressKeys(Keyboard.focusedElement?.[$viewHost] ?? host, keys));
  const type = (text: string): void => {
    for (const character of text) press(character);
  };
  const closing = subscription(() => {
    // The windows that the view has opened go with it.
    for (const window of openWindows.filter((each) => !others.includes(each)).reverse()) window[$takeOffPage]();
    Dispatcher.current.flush();
    listening.dispose();
  });

  try {
    update();
  } catch (error) {
    closing.dispose();
    throw error;
  }
  return {
    ...closing,
    view,
    get warnings() {
      return problems.map(({ message }) => message);
    },
    get texts() {
      update();
      return visibleTexts();
    },
    find,
    findByText(text) {
      update();
      return findByText(text);
    },
    findByLabel<T>(label: string) {
      update();
      return findByLabel(label) as T;
    },
    boxOf: box,
    update,
    settled: () => layoutQueue.settled().then(update),
    resize: (newWidth, newHeight) => act(() => host.resize(new Size(newWidth, newHeight))),
    click: (element) => click(element),
    doubleClick(element) {
      for (const count of [1, 2]) click(element, count);
    },
    rightClick: (element) => pointAt(element, rightClickAt),
    hover: (element) => pointAt(element, (own, point) => Mouse.moved(own, point)),
    fill(element, text) {
      click(element);
      press('Control+a');
      if (text) type(text);
      else press('Backspace');
    },
    press,
    type,
  };
}
