import { $contentChanged, $refreshView, $view, Decorator, ScrollViewer, TextBoxBase } from '../../controls/index.js';
import {
  $defaultStyle,
  $ownSemantics,
  $viewHost,
  $viewHostChanged,
  Dispatcher,
  guarded,
  type Key,
  layoutQueue,
  reportUncaught,
  RoutedEventArgs,
  type Semantics,
} from '../../framework/index.js';
import { type Point, Thickness } from '../../media/index.js';
import {
  dependencyProperty,
  type DependencyProperty,
  type PropertyChange,
  type XamlDescription,
} from '../../properties/index.js';
import { FlowDocument } from '../flow/flow-document.js';
import { Paragraph } from '../flow/paragraph.js';
import { $changeCount, $edit, $hasEarlyEdits, $pagePadding, $selectionMoved, $session } from '../internals.js';
import { documentsPlatform } from '../platform.js';
import type { EditSession } from './edit-session.js';
import type { Clip } from './editor-clips.js';
import defaultStyle from './rich-text-box.theme.js';
import { bindEditingInput } from './rich-text-input.js';
import { RichTextView } from './rich-text-view.js';
import { replaceText } from './text-edits.js';
import { TextPointer } from './text-pointer.js';
import { TextRange } from './text-range.js';

const PAGE_PADDING = new Thickness(5, 0);

/** What a platform that has an editor of its own does for a RichTextBox. All but `load` come after that. */
export interface EditorDevice {
  /** Downloads the editor. */
  load(): Promise<void>;
  /** Keeps the editor in step with a box. */
  present(box: RichTextBox): void;
  /** Does what Home, End, Up or Down would have done, had the editor been there when the key was pressed. */
  moveCaret(box: RichTextBox, key: Key, isExtending: boolean): void;
  /** Does the same for a press, at a point of the box's host. */
  placeCaret(box: RichTextBox, point: Point): void;
  /** Makes a document of HTML, to be pasted into `target`. */
  readHtml(html: string, target: FlowDocument): FlowDocument;
  writeHtml(clip: Clip): string;
}

/** What is selected in a RichTextBox. */
export class TextSelection extends TextRange {
  /** @internal */
  constructor(private readonly box: RichTextBox) {
    super(box.document.contentStart, box.document.contentStart);
  }

  override select(one: TextPointer, other: TextPointer): void {
    if (one.document !== this.box.document) throw new Error("A selection must be in the box's own document.");
    const [start, end] = [this.start, this.end];
    super.select(new TextPointer(one.document, one.offset), new TextPointer(other.document, other.offset));
    if (start.document !== one.document || start.offset !== this.start.offset || end.offset !== this.end.offset)
      this.box[$selectionMoved]();
  }

  /** With nothing selected, it applies to what is typed next. */
  override applyPropertyValue<T>(property: DependencyProperty<T>, value: NoInfer<T> | string): void {
    this.#format(() => super.applyPropertyValue(property, value));
    if (this.isEmpty) this.box[$edit]((session) => session.prepareStyle(property, value));
  }

  override clearAllProperties(): void {
    this.#format(() => super.clearAllProperties());
  }

  /** Formatting can be undone even when the control that asks for it has taken the focus from the box. */
  #format(change: () => void): void {
    this.box[$session]?.takeDocument();
    change();
    this.box[$session]?.takeDocument(true);
  }
}

/** Edits a FlowDocument. The editor is downloaded when a box that is not read-only is first shown. */
export class RichTextBox extends TextBoxBase {
  static override readonly xaml: XamlDescription = { content: 'Document' };
  /** @internal */
  static override [$defaultStyle] = defaultStyle;
  static readonly documentProperty = dependencyProperty(this, 'Document', FlowDocument, {
    coerce: (box, document): FlowDocument => document ?? (box.#blank ??= new FlowDocument(new Paragraph())),
    changed: (box, change) => box.#documentChanged(change),
  });
  static readonly isDocumentEnabledProperty = dependencyProperty(this, 'IsDocumentEnabled', Boolean, {
    changed: (box) => box[$refreshView](),
  });

  /** Unlike WPF's, it can be bound. */
  declare document: FlowDocument;
  /** Whether the links and the controls in the document work. They do so while the box is read-only. */
  declare isDocumentEnabled: boolean;

  /** @internal */
  [$view] = new RichTextView();
  /** @internal */
  [$session]: EditSession | undefined;

  #blank: FlowDocument | undefined;
  #selection: TextSelection | undefined;
  #scroller: ScrollViewer | undefined;
  #isLoading = false;
  #earlyEdits: ((session: EditSession) => unknown)[] = [];
  #announcedRevision = -1;

  constructor(document?: FlowDocument) {
    super();
    if (document) this.document = document;
    else this.coerceValue(RichTextBox.documentProperty);
  }

  get selection(): TextSelection {
    return (this.#selection ??= new TextSelection(this));
  }

  get caretPosition(): TextPointer {
    return this.selection.end;
  }

  set caretPosition(position: TextPointer) {
    this.selection.select(position, position);
  }

  get canUndo(): boolean {
    return !!this[$session]?.canUndo;
  }

  get canRedo(): boolean {
    return !!this[$session]?.canRedo;
  }

  /** Returns whether there was anything to undo. */
  undo(): boolean {
    return !!this[$session]?.run('undo');
  }

  redo(): boolean {
    return !!this[$session]?.run('redo');
  }

  selectAll(): void {
    this.selection.select(this.document.contentStart, this.document.contentEnd);
  }

  /** Adds text to the last paragraph. A line end in it starts another. */
  appendText(text: string): void {
    replaceText(this.document, Infinity, Infinity, text);
  }

  scrollToHome(): void {
    this.#scroller?.scrollToTop();
  }

  scrollToEnd(): void {
    layoutQueue.afterLayout(() => this.#scroller?.scrollToBottom());
  }

  protected override onApplyTemplate(): void {
    const host = this.getTemplateChild<Decorator | ScrollViewer>('PART_ContentHost');
    const view = (this[$view] = new RichTextView());
    this.#scroller = host instanceof Decorator ? undefined : (host ?? undefined);
    if (host instanceof Decorator) host.child = view;
    else if (host) {
      Object.assign(host, { content: view, focusable: false, canContentScroll: false });
      host.addHandler(ScrollViewer.scrollChangedEvent, () => view.flow.scrolled(host.verticalOffset));
    }
    this[$refreshView]();
  }

  /** @internal Whether input is waiting for the editor, so that the document and the selection are behind. */
  get [$hasEarlyEdits](): boolean {
    return this.#earlyEdits.length > 0;
  }

  /** @internal Makes an edit now, or in its turn when the editor has been downloaded. */
  [$edit](action: (session: EditSession) => unknown): void {
    if (this[$session]) guarded(() => action(this[$session]!));
    else this.#earlyEdits.push(action);
  }

  /** @internal */
  get [$pagePadding](): Thickness | undefined {
    return this.document.getValueSource(FlowDocument.pagePaddingProperty) === 'Default' ? PAGE_PADDING : undefined;
  }

  /** @internal */
  override [$refreshView](): void {
    const { document } = this;
    const view = this[$view];
    if (!view) return;
    view.flow.show(document, 1, this[$pagePadding]);
    view.flow.isHitTestVisible = this.isDocumentEnabled || this.isReadOnly;
    if (this.#scroller) {
      this.#scroller.padding = this.padding;
      this.#scroller.horizontalScrollBarVisibility =
        document.pageWidth >= 0 ? this.horizontalScrollBarVisibility : 'Disabled';
      this.#scroller.verticalScrollBarVisibility = this.verticalScrollBarVisibility;
    }
    if (this[$viewHost]) layoutQueue.afterLayout(this.#catchUp);
  }

  /** @internal */
  [$contentChanged](): void {
    this[$refreshView]();
  }

  /** @internal */
  [$selectionMoved](): void {
    this[$session]?.takeSelection();
    this.raiseEvent(new RoutedEventArgs(RichTextBox.selectionChangedEvent));
  }

  /** @internal */
  override [$ownSemantics](): Semantics {
    return { role: 'textbox', attributes: { 'aria-multiline': true, 'aria-readonly': this.isReadOnly || undefined } };
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    if (isConnected) this[$refreshView]();
    else this.#present();
  }

  readonly #catchUp = (): void => {
    if (!this[$viewHost]) return;
    if (!this.isReadOnly && this.isEnabled && !this.#isLoading) this.#loadEditor();
    this[$session]?.takeDocument();
    this.#present();
    const revision = this.document[$changeCount];
    const isFirst = this.#announcedRevision === -1;
    if (revision === this.#announcedRevision) return;
    this.#announcedRevision = revision;
    if (!isFirst) Dispatcher.current.post(this.#announce, 'Normal');
  };

  readonly #announce = (): void => this.raiseEvent(new RoutedEventArgs(RichTextBox.textChangedEvent));

  #present(): void {
    documentsPlatform()?.richText?.use((device) => device.present(this));
  }

  #loadEditor(): void {
    this.#isLoading = true;
    // A session takes text, and must not do so before the device's editor can say where the caret is.
    const editor = documentsPlatform()?.richText?.call(async (device) => {
      await device.load();
      return device;
    });
    const loading = Promise.all([import('./edit-session.js'), editor]).then(([{ EditSession }, device]) => {
      this[$session] = new EditSession(this, device);
      this[$refreshView]();
      for (const action of this.#earlyEdits.splice(0)) this[$edit](action);
    });
    layoutQueue.waitFor(loading.catch(reportUncaught));
  }

  #documentChanged({ oldValue, newValue }: PropertyChange<FlowDocument | null>): void {
    if (oldValue) {
      this.removeLogicalChild(oldValue);
      oldValue.clearValue(FlowDocument.overridesDefaultStyleProperty);
    }
    // In a box a document has the box's font, and not that of a book.
    newValue!.overridesDefaultStyle = true;
    this.addLogicalChild(newValue!);
    if (newValue !== this.#blank) this.#blank = undefined;
    if (this.#announcedRevision !== -1) this.#announcedRevision = NaN;
    this.#earlyEdits = [];
    this[$session]?.takeDocument();
    this.#selection?.select(newValue!.contentStart, newValue!.contentStart);
    this[$refreshView]();
  }

  static {
    this.acceptsReturnProperty.overrideMetadata(this, { default: true });
    this.isEnabledProperty.overrideMetadata(this, { changed: (box) => box[$refreshView]() });
    bindEditingInput(this);
  }
}
