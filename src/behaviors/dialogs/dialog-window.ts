import { openWindows, Window } from '../../controls/index.js';
import {
  $addFallback,
  $ownResources,
  $viewHost,
  DataTemplate,
  DataTemplateKey,
  findResource,
  Keyboard,
  templateClassesOf,
} from '../../framework/index.js';
import { $end, type DialogViewModel, ListSelector } from '../../mvvm/index.js';
import { type Class, typeNameOf } from '../../properties/index.js';
import { watch } from '../../reactive/index.js';

/** A dialog is in no other view's tree, so the resources of every view that is shown count, before the application's. */
function templateFor(type: Class): DataTemplate | undefined {
  const key = new DataTemplateKey(type);
  let found = findResource(undefined, key);
  for (const { [$viewHost]: viewHost } of openWindows)
    viewHost?.each(({ [$ownResources]: ownResources }) => (found = ownResources?.get(key) ?? found));
  return found instanceof DataTemplate ? found : undefined;
}

/** The template for a dialog's view. It is undefined for a ListSelector that has none, which gets Xamlet's own view. */
export function templateOf(dialog: object): DataTemplate | undefined {
  for (const type of templateClassesOf(dialog)) {
    const template = templateFor(type);
    if (template || type === ListSelector) return template;
  }
  const name = typeNameOf(dialog);
  throw new Error(`${name} has no view. Put a DataTemplate with DataType="{x:Type local:${name}}" into App.xaml.`);
}

/** The window around a dialog's view. It is open for just as long as the view model is. */
export class DialogWindow<Result> extends Window {
  constructor(
    readonly dialog: DialogViewModel<Result>,
    view: Partial<Window>,
  ) {
    super();
    Object.assign(this, view, { dataContext: dialog, title: dialog.title });
    this.sizeToContent = 'WidthAndHeight';
    this.resizeMode = 'NoResize';
    this.minWidth = 160;
    this.windowStartupLocation = 'CenterOwner';

    const following = [
      watch(
        () => dialog.title,
        (title) => (this.title = title),
      ),
      watch(
        () => dialog.isClosed,
        () => this.close(),
      ),
    ];
    this.addHandler(Window.loadedEvent, () => Keyboard.focusedElement === this && this.moveFocus('First'));
    this.addHandler(Window.closingEvent, (_, args) => {
      args.cancel = !dialog.isClosed;
      // The view model may take its time to decide, and closes the window by itself if it agrees.
      return Promise.resolve().then(() => dialog.cancel());
    });
    this.addHandler(Window.closedEvent, () => {
      for (const each of following) each.dispose();
      dialog[$end](undefined);
    });
  }

  static {
    // As a fallback, this comes after a button with IsCancel.
    this.keyDownEvent[$addFallback]((_, args) => {
      const window = args.key === 'Escape' && Keyboard.focusedElement && Window.getWindow(Keyboard.focusedElement);
      if (!(window instanceof DialogWindow)) return;
      args.handled = true;
      window.close();
    });
  }
}
