import { $contentChanged, Control, Hyperlink } from '../../controls/index.js';
import {
  $ownSemantics,
  ApplicationCommands,
  CommandBinding,
  CommandManager,
  Keyboard,
  type KeyEventArgs,
  LogicalElement,
  NavigationCommands,
  type RoutedCommand,
  type Semantics,
} from '../../framework/index.js';
import { Brush, type Rect, solidBrush } from '../../media/index.js';
import { type Class, dependencyProperty, type PropertyChange, readOnlyProperty } from '../../properties/index.js';
import {
  $canFind,
  $canPrint,
  $closeFindBar,
  $documentChanged,
  $goToElement,
  $keepsFindBar,
  $reader,
  $refresh,
  $searchScope,
  $zoomLimitsChanged,
} from '../internals.js';
import type { DocumentPaginatorSource } from '../pages/document-paginator.js';
import { findPhrase, type Passage } from '../pages/page-text.js';
import { PrintDialog } from '../printing/print-dialog.js';
import { FindBar } from './bars.js';
import type { Mark } from './highlight.js';

export interface FindOptions {
  readonly backwards?: boolean;
  readonly matchCase?: boolean;
}

/** What is searched: pages, of which a scrolling view has one. */
export interface SearchScope {
  readonly pageCount: number;
  readonly currentPage: number;
  passagesOf(page: number): Passage[];
  /** Shows a mark on a page, or takes it away. */
  mark(page: number, mark: Mark | undefined): void;
}

const POSITIVE = { validate: (zoom: number) => (zoom > 0 && zoom < Infinity) || 'a number above 0' } as const;
const LIMIT = { ...POSITIVE, changed: (viewer: Viewer): void => viewer[$zoomLimitsChanged]() } as const;

/** What the controls that show a document share: zoom, search and printing. */
export abstract class Viewer extends Control {
  static readonly zoomProperty = dependencyProperty(this, 'Zoom', Number, {
    ...POSITIVE,
    default: 100,
    twoWayByDefault: true,
    coerce: (viewer, zoom) => Math.max(viewer.minZoom, Math.min(zoom, viewer.maxZoom)),
    changed(viewer) {
      viewer[$zoomLimitsChanged]();
      viewer[$refresh]();
    },
  });
  static readonly minZoomProperty = dependencyProperty(this, 'MinZoom', Number, { ...LIMIT, default: 80 });
  static readonly maxZoomProperty = dependencyProperty(this, 'MaxZoom', Number, { ...LIMIT, default: 200 });
  static readonly zoomIncrementProperty = dependencyProperty(this, 'ZoomIncrement', Number, {
    ...POSITIVE,
    default: 10,
  });
  static readonly canIncreaseZoomProperty = readOnlyProperty(this, 'CanIncreaseZoom', Boolean, { default: true })
    .property;
  static readonly canDecreaseZoomProperty = readOnlyProperty(this, 'CanDecreaseZoom', Boolean, { default: true })
    .property;
  static readonly selectionBrushProperty = dependencyProperty(this, 'SelectionBrush', Brush, {
    default: solidBrush(0xff0078d7),
  });
  static readonly selectionOpacityProperty = dependencyProperty(this, 'SelectionOpacity', Number, { default: 0.4 });
  // A hint: the browser decides how a selection looks without the focus.
  static readonly isInactiveSelectionHighlightEnabledProperty = dependencyProperty(
    this,
    'IsInactiveSelectionHighlightEnabled',
    Boolean,
  );

  /** In percent. */
  declare zoom: number;
  declare minZoom: number;
  declare maxZoom: number;
  declare zoomIncrement: number;
  declare readonly canIncreaseZoom: boolean;
  declare readonly canDecreaseZoom: boolean;
  /** Marks the text that a search has found. */
  declare selectionBrush: Brush | null;
  declare selectionOpacity: number;

  abstract document: DocumentPaginatorSource | null;

  /** @internal The reader that this viewer is a part of, which then answers its commands. */
  [$reader]: Viewer | undefined;

  #findBar: FindBar | undefined;
  #found: { readonly phrase: string; readonly page: number; readonly index: number } | undefined;

  increaseZoom(): void {
    this.#zoomTo(this.zoom + this.zoomIncrement);
  }

  decreaseZoom(): void {
    this.#zoomTo(this.zoom - this.zoomIncrement);
  }

  /** Opens the search bar, and gives it the focus. */
  find(): void {
    this.#showFindBar()?.open();
  }

  /** Goes to the next place that has `phrase`, and marks it. Returns whether there is one anywhere. */
  findText(phrase: string, { backwards = false, matchCase = false }: FindOptions = {}): boolean {
    this.updateLayout();
    const scope = this[$searchScope];
    const last = this.#found;
    this.#found = undefined;
    if (last) scope.mark(last.page, undefined);
    const count = scope.pageCount;
    const start = Math.min(last?.page ?? scope.currentPage, count - 1);
    const step = backwards ? -1 : 1;
    // The page that the search starts on comes again at the end, for what lies before the start.
    for (let turn = 0; count > 0 && turn <= count; turn++) {
      const page = (start + step * turn + 2 * count) % count;
      const places: Rect[][] = findPhrase(scope.passagesOf(page), phrase, matchCase);
      const index = turn === 0 && last?.phrase === phrase ? last.index + step : backwards ? places.length - 1 : 0;
      if (!places[index]) continue;
      this.#found = { phrase, page, index };
      scope.mark(page, { rects: places[index], brush: this.selectionBrush, opacity: this.selectionOpacity });
      return true;
    }
    return false;
  }

  /** Opens the browser's print dialog with the document. */
  async print(): Promise<void> {
    if (this.document) await new PrintDialog().printDocument(this.document);
  }

  /** @internal */
  abstract get [$searchScope](): SearchScope;

  /** @internal Passes the document and the zoom on to the parts. */
  abstract [$refresh](): void;

  /** @internal Shows the place of an element of the document. */
  abstract [$goToElement](element: LogicalElement): void;

  /** @internal */
  get [$canFind](): boolean {
    return !!this.document;
  }

  /** @internal */
  get [$canPrint](): boolean {
    return !!this.document;
  }

  /** @internal */
  [$zoomLimitsChanged](): void {
    this.coerceValue(Viewer.zoomProperty);
    this.xamletStore.set(Viewer.canIncreaseZoomProperty, this.zoom < this.maxZoom);
    this.xamletStore.set(Viewer.canDecreaseZoomProperty, this.zoom > this.minZoom);
  }

  /** @internal */
  [$documentChanged]({ oldValue, newValue }: PropertyChange): void {
    if (!this[$reader]) {
      if (oldValue instanceof LogicalElement) this.removeLogicalChild(oldValue);
      // A document that is being edited elsewhere can be previewed here.
      if (newValue instanceof LogicalElement && !newValue.parent) this.addLogicalChild(newValue);
    }
    this.#found = undefined;
    this[$refresh]();
  }

  /** @internal */
  [$contentChanged](): void {
    this[$refresh]();
  }

  /** @internal Ends a search. */
  [$closeFindBar](): void {
    this.findText('');
    if (!this[$keepsFindBar]) this.#setFindHost(null);
    this.focus();
  }

  /** @internal */
  override [$ownSemantics](): Semantics | undefined {
    return this[$reader] ? undefined : { role: 'group', label: 'Document' };
  }

  /** @internal */
  protected get [$keepsFindBar](): boolean {
    return false;
  }

  protected override onApplyTemplate(): void {
    this.#findBar = undefined;
    if (this[$keepsFindBar]) this.#showFindBar();
    this[$refresh]();
  }

  #zoomTo(zoom: number): void {
    this.setCurrentValue(Viewer.zoomProperty, Math.max(this.minZoom, Math.min(zoom, this.maxZoom)));
  }

  #showFindBar(): FindBar | undefined {
    this.applyTemplate();
    return this.#setFindHost((this.#findBar ??= new FindBar(this))) ? this.#findBar : undefined;
  }

  #setFindHost(bar: FindBar | null): boolean {
    const host = this.getTemplateChild('PART_FindToolBarHost');
    if (host)
      Object.assign(host, { ['child' in host ? 'child' : 'content']: bar, visibility: bar ? 'Visible' : 'Collapsed' });
    return !!host;
  }

  static {
    const isZoomable = (viewer: Viewer): boolean => !!viewer.document;
    bindCommand(
      this,
      ApplicationCommands.find,
      (viewer) => viewer.find(),
      (viewer) => viewer[$canFind],
    );
    bindCommand(
      this,
      ApplicationCommands.print,
      (viewer) => viewer.print(),
      (viewer) => viewer[$canPrint],
    );
    bindCommand(
      this,
      NavigationCommands.increaseZoom,
      (viewer) => viewer.increaseZoom(),
      (viewer) => viewer.canIncreaseZoom,
    );
    bindCommand(
      this,
      NavigationCommands.decreaseZoom,
      (viewer) => viewer.decreaseZoom(),
      (viewer) => viewer.canDecreaseZoom,
    );
    bindCommand(this, NavigationCommands.zoom, (viewer, zoom) => viewer.#zoomTo(Number(zoom) || 100), isZoomable);
    bindKeys(this, {
      'Control+F': ApplicationCommands.find,
      'None+F3': ApplicationCommands.find,
      'Control+P': ApplicationCommands.print,
      'Control+OemPlus': NavigationCommands.increaseZoom,
      'Control+Add': NavigationCommands.increaseZoom,
      'Control+OemMinus': NavigationCommands.decreaseZoom,
      'Control+Subtract': NavigationCommands.decreaseZoom,
    });

    this.mouseDownEvent.addClassHandler(this, (viewer, args) => (args.handled = viewer.focus()));
    this.previewMouseWheelEvent.addClassHandler(this, (viewer, args) => {
      if (viewer[$reader] || Keyboard.modifiers !== 'Control') return;
      args.handled = true;
      if (args.delta > 0) viewer.increaseZoom();
      else viewer.decreaseZoom();
    });
    Hyperlink.requestNavigateEvent.addClassHandler(this, (viewer, args) => {
      const target = args.uri.startsWith('#') && (args.originalSource as Hyperlink).findName(args.uri.slice(1));
      if (target instanceof LogicalElement) viewer[$goToElement](target);
      args.handled = target instanceof LogicalElement;
    });
  }
}

/** Gives a command its meaning in a class of viewers. Inside a reader, a viewer leaves it to the reader. */
export function bindCommand<T extends Viewer>(
  type: Class<T>,
  command: RoutedCommand,
  run: (viewer: T, parameter: unknown) => unknown,
  canRun: (viewer: T) => boolean,
): void {
  const binding = new CommandBinding<T>(
    command,
    (viewer, { parameter }) => run(viewer, parameter),
    (viewer, args) => (args.canExecute = !viewer[$reader] && canRun(viewer)),
  );
  CommandManager.registerClassCommandBinding(type, binding);
}

/** Runs commands by keys, which are written as `Control+F` and `None+Home`. */
export function bindKeys<T extends Viewer>(type: Class<T>, commands: Readonly<Record<string, RoutedCommand>>): void {
  Control.keyDownEvent.addClassHandler(type, (viewer: T, args: KeyEventArgs) => {
    const command = commands[`${args.modifiers}+${args.key}`];
    args.handled = !viewer[$reader] && !!command?.canExecute(null, viewer);
    if (args.handled) command!.execute(null, viewer);
  });
}
