import { $visualStates } from '../../../animation/index.js';
import {
  $defaultStyle,
  $ownSemantics,
  $viewHost,
  $viewHostChanged,
  captionOf,
  DataTemplate,
  ItemsPanelTemplate,
  KeyboardNavigation,
  lazy,
  RoutedEvent,
  RoutedEventArgs,
  type Semantics,
  TemplateContent,
  UIElement,
} from '../../../framework/index.js';
import {
  dependencyProperty,
  type DependencyProperty,
  lengthType,
  readOnlyProperty,
} from '../../../properties/index.js';
import { $rawItems, Reaction, untracked } from '../../../reactive/index.js';
import { ContentControl } from '../../content/content-control.js';
import { Separator } from '../../content/separator.js';
import {
  $field,
  $handlesScrolling,
  $panelForManyItems,
  $panelSemantics,
  $partSemantics,
  $refreshView,
  $templateFor,
} from '../../internals.js';
import { type SelectionChangedEventArgs, Selector } from '../selection/selector.js';
import { TextBoxBase } from '../../text/editing/text-box-base.js';
import type { TextBox } from '../../text/editing/text-box.js';
import { TextBlock } from '../../text/text-block.js';
import { VirtualizingStackPanel } from '../virtualizing/virtualizing-stack-panel.js';
import { ComboBoxItem } from './combo-box-item.js';
import defaultStyle from './combo-box.theme.js';
import { ComboEditing } from './combo-editing.js';
import { ComboGestures } from './combo-gestures.js';

/** WPF builds every item, so that the list is as wide as its widest. From this many on, that would take too long. */
const MANY_ITEMS = 500;

const virtualizingPanel = lazy(() =>
  Object.assign(new ItemsPanelTemplate(), { visualTree: TemplateContent.of(() => new VirtualizingStackPanel()) }),
);

let listCount = 0;

/** Shows one choice, and drops down a list of the others. With `isEditable`, text can be typed too. */
export class ComboBox extends Selector {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly isDropDownOpenProperty = dependencyProperty(this, 'IsDropDownOpen', Boolean, {
    twoWayByDefault: true,
    affects: 'render',
    changed: (box) => box.#dropDownChanged(),
  });
  static readonly maxDropDownHeightProperty = dependencyProperty(this, 'MaxDropDownHeight', lengthType, {
    default: 360,
  });
  static readonly isEditableProperty = dependencyProperty(this, 'IsEditable', Boolean, { affects: 'render' });
  static readonly isReadOnlyProperty = TextBoxBase.isReadOnlyProperty.addOwner(this);
  static readonly textProperty = dependencyProperty(this, 'Text', String, {
    twoWayByDefault: true,
    coerce: (_, text) => text ?? '',
    changed: (box) => box.#editing.textChanged(),
  });
  static readonly staysOpenOnEditProperty = dependencyProperty(this, 'StaysOpenOnEdit', Boolean);
  static readonly shouldPreserveUserEnteredPrefixProperty = dependencyProperty(
    this,
    'ShouldPreserveUserEnteredPrefix',
    Boolean,
  );
  static readonly selectionBoxItemProperty = readOnlyProperty(this, 'SelectionBoxItem', Object, { default: '' })
    .property;
  static readonly selectionBoxItemTemplateProperty = readOnlyProperty(this, 'SelectionBoxItemTemplate', DataTemplate)
    .property;
  static readonly selectionBoxItemStringFormatProperty = readOnlyProperty(this, 'SelectionBoxItemStringFormat', String)
    .property;
  static readonly isSelectionBoxHighlightedProperty = readOnlyProperty(this, 'IsSelectionBoxHighlighted', Boolean)
    .property;
  static readonly dropDownOpenedEvent = new RoutedEvent('DropDownOpened', 'Direct');
  static readonly dropDownClosedEvent = new RoutedEvent('DropDownClosed', 'Direct');

  declare isDropDownOpen: boolean;
  declare maxDropDownHeight: number;
  declare isEditable: boolean;
  /** Whether the text of an editable box can only be selected, and not changed. */
  declare isReadOnly: boolean;
  /** The text of the selected item, or what has been typed. */
  declare text: string;
  declare staysOpenOnEdit: boolean;
  /** Whether completing the text keeps the letter case of what was typed. */
  declare shouldPreserveUserEnteredPrefix: boolean;
  /** What the closed box shows. */
  declare readonly selectionBoxItem: unknown;
  declare readonly selectionBoxItemTemplate: DataTemplate | null;
  declare readonly selectionBoxItemStringFormat: string;
  declare readonly isSelectionBoxHighlighted: boolean;

  /** @internal */
  readonly [$handlesScrolling] = true;

  readonly #editing = new ComboEditing(this);
  readonly #gestures = new ComboGestures(this);
  readonly #listId = `xamlet-choices-${listCount++}`;
  readonly #selectionBox = new Reaction(
    () => this.#readSelectionBox(),
    (values) => values.forEach(([property, value]) => this.xamletStore.set(property, value)),
  );

  protected override isItemItsOwnContainerOverride(item: unknown): boolean {
    return item instanceof ComboBoxItem || item instanceof Separator;
  }

  protected override getContainerForItemOverride(): UIElement {
    return new ComboBoxItem();
  }

  protected override onApplyTemplate(): void {
    this.#editing.attach(this.getTemplateChild('PART_EditableTextBox'));
  }

  protected override onSelectionChanged(args: SelectionChangedEventArgs): void {
    super.onSelectionChanged(args);
    this.#editing.selectionChanged();
    this.#gestures.selectionChanged();
  }

  /** @internal The text box that takes the keys, if the box is editable. */
  get [$field](): TextBox | null {
    return this.isEditable ? this.#editing.field : null;
  }

  /** @internal */
  protected override [$panelForManyItems](): ItemsPanelTemplate | undefined {
    return this.items[$rawItems].length < MANY_ITEMS ? undefined : virtualizingPanel();
  }

  /** @internal */
  override [$ownSemantics](): Semantics | undefined {
    return this.isEditable ? { role: 'none', attributes: { tabindex: undefined } } : this.#asComboBox();
  }

  /** @internal */
  override [$partSemantics](part: UIElement): Semantics | undefined {
    return part === this[$field] ? { ...this.#asComboBox(), standsFor: this } : undefined;
  }

  /** @internal */
  [$panelSemantics](): Semantics {
    return { role: 'listbox', label: 'Choices', attributes: { id: this.#listId } };
  }

  /** @internal */
  override [$visualStates](): string[] {
    const open = this.isDropDownOpen ? ['FocusedDropDown'] : [];
    return [...open, ...super[$visualStates](), this.isEditable ? 'Editable' : 'Uneditable'];
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    if (isConnected) return this.#selectionBox.run();
    this.#selectionBox.stop();
    this.#gestures.close(false);
  }

  #asComboBox(): Semantics {
    const isOpen = this.isDropDownOpen;
    return {
      role: 'combobox',
      attributes: { 'aria-expanded': isOpen, 'aria-controls': isOpen ? this.#listId : undefined },
      activate: () => this.setCurrentValue(ComboBox.isDropDownOpenProperty, !this.isDropDownOpen),
    };
  }

  #dropDownChanged(): void {
    this[$field]?.[$refreshView]();
    this.#gestures.dropDownChanged();
    this.raiseEvent(
      new RoutedEventArgs(this.isDropDownOpen ? ComboBox.dropDownOpenedEvent : ComboBox.dropDownClosedEvent),
    );
  }

  #readSelectionBox(): [DependencyProperty, unknown][] {
    const item = this.selectedItem;
    const [content, template, format] =
      item instanceof ContentControl
        ? [item.content, item.contentTemplate, item.contentStringFormat]
        : [item, item === null ? null : this[$templateFor](item), this.itemStringFormat];
    // An element is in one place at a time. While the list has it back, the box shows its words.
    const shown = content instanceof UIElement && this.isDropDownOpen ? standInFor(content) : content;
    return [
      [ComboBox.selectionBoxItemTemplateProperty, template ?? null],
      [ComboBox.selectionBoxItemStringFormatProperty, format],
      [ComboBox.selectionBoxItemProperty, shown ?? ''],
      [ComboBox.isSelectionBoxHighlightedProperty, this.isKeyboardFocusWithin && !this.isDropDownOpen],
    ];
  }

  static {
    this.isTextSearchEnabledProperty.overrideMetadata(this, { default: true });
    this.isTabStopProperty.overrideMetadata(this, { default: true });
    KeyboardNavigation.tabNavigationProperty.overrideMetadata(this, { default: 'Local' });
    KeyboardNavigation.controlTabNavigationProperty.overrideMetadata(this, { default: 'None' });
    KeyboardNavigation.directionalNavigationProperty.overrideMetadata(this, { default: 'None' });
    this.isKeyboardFocusWithinProperty.overrideMetadata(this, {
      changed: (box, { newValue }) => newValue || box.#gestures.close(false),
    });
    this.previewKeyDownEvent.addClassHandler(this, (box, args) => {
      if (args.originalSource === box[$field]) args.handled = box.#gestures.keyDown(args);
    });
    this.keyDownEvent.addClassHandler(this, (box, args) => (args.handled = box.#gestures.keyDown(args)));
    this.textInputEvent.addClassHandler(
      this,
      (box, args) => (args.handled = !box.isEditable && box.#gestures.typed(args.text)),
    );
    this.gotKeyboardFocusEvent.addClassHandler(this, (box, { newFocus, oldFocus }) => {
      box.#gestures.focusMoved(newFocus!);
      if (newFocus === box) box[$field]?.focus();
      else if (newFocus === box[$field] && !box[$viewHost]?.isPointing && !(oldFocus && box.isAncestorOf(oldFocus)))
        box[$field]?.selectAll();
    });
    this.previewMouseDownEvent.addClassHandler(this, (box, args) => box.#gestures.previewPress(args));
    this.mouseDownEvent.addClassHandler(this, (box, args) => (args.handled = box.#gestures.press(args)));
    this.mouseLeftButtonUpEvent.addClassHandler(this, (box, args) => (args.handled = box.#gestures.release(args)));
    this.mouseMoveEvent.addClassHandler(this, (box, args) => box.#gestures.pointerMoved(args));
  }
}

function standInFor(element: UIElement): TextBlock {
  const { width: minWidth, height: minHeight } = element.desiredSize;
  return untracked(() => Object.assign(new TextBlock(), { text: captionOf(element) ?? '', minWidth, minHeight }));
}
