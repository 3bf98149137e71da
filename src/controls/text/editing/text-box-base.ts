import { RoutedEvent } from '../../../framework/index.js';
import { Brush, solidBrush } from '../../../media/index.js';
import {
  type AttachedGetter,
  attachedProperty,
  type AttachedSetter,
  dependencyProperty,
  integerType,
  readOnlyProperty,
} from '../../../properties/index.js';
import { Control } from '../../content/control.js';
import { $editsText, $refreshView } from '../../internals.js';
import { type ScrollBarVisibility, ScrollSettings } from '../../ranges/scrolling/scroll-settings.js';

/** The metadata of a property that changes how the text is shown or edited. */
export const VIEW = { changed: (box: TextBoxBase): void => box[$refreshView]() };
const BAR = { ...VIEW, default: 'Hidden' } as const;
const { horizontalScrollBarVisibilityProperty, verticalScrollBarVisibilityProperty } = ScrollSettings;

/** Turns on the browser's spelling check. */
export class SpellCheck {
  static readonly isEnabledProperty = attachedProperty(this, 'IsEnabled', Boolean);

  declare static getIsEnabled: AttachedGetter<boolean>;
  declare static setIsEnabled: AttachedSetter<boolean>;
}

/** The base of the controls in which text is edited. */
export abstract class TextBoxBase extends Control {
  static readonly isReadOnlyProperty = dependencyProperty(this, 'IsReadOnly', Boolean, { ...VIEW, inherits: true });
  static readonly acceptsReturnProperty = dependencyProperty(this, 'AcceptsReturn', Boolean, VIEW);
  static readonly acceptsTabProperty = dependencyProperty(this, 'AcceptsTab', Boolean);
  static readonly caretBrushProperty = dependencyProperty(this, 'CaretBrush', Brush, VIEW);
  static readonly horizontalScrollBarVisibilityProperty = horizontalScrollBarVisibilityProperty.addOwner(this, BAR);
  static readonly verticalScrollBarVisibilityProperty = verticalScrollBarVisibilityProperty.addOwner(this, BAR);
  static readonly isUndoEnabledProperty = dependencyProperty(this, 'IsUndoEnabled', Boolean, { default: true });
  static readonly undoLimitProperty = dependencyProperty(this, 'UndoLimit', integerType, { default: 100 });
  static readonly selectionBrushProperty = dependencyProperty(this, 'SelectionBrush', Brush, {
    ...VIEW,
    default: solidBrush(0xff0078d7),
  });
  static readonly selectionTextBrushProperty = dependencyProperty(this, 'SelectionTextBrush', Brush, VIEW);
  static readonly selectionOpacityProperty = dependencyProperty(this, 'SelectionOpacity', Number, {
    ...VIEW,
    default: 0.4,
  });
  static readonly isSelectionActiveProperty = readOnlyProperty(this, 'IsSelectionActive', Boolean).property;
  static readonly isReadOnlyCaretVisibleProperty = dependencyProperty(this, 'IsReadOnlyCaretVisible', Boolean);
  static readonly isInactiveSelectionHighlightEnabledProperty = dependencyProperty(
    this,
    'IsInactiveSelectionHighlightEnabled',
    Boolean,
  );
  static readonly autoWordSelectionProperty = dependencyProperty(this, 'AutoWordSelection', Boolean);
  static readonly textChangedEvent = new RoutedEvent('TextChanged', 'Bubble');
  static readonly selectionChangedEvent = new RoutedEvent('SelectionChanged', 'Bubble');

  declare isReadOnly: boolean;
  declare acceptsReturn: boolean;
  declare acceptsTab: boolean;
  declare caretBrush: Brush | null;
  declare horizontalScrollBarVisibility: ScrollBarVisibility;
  declare verticalScrollBarVisibility: ScrollBarVisibility;
  declare isUndoEnabled: boolean;
  /** The most steps that can be undone, or -1 for any number. */
  declare undoLimit: number;
  declare selectionBrush: Brush | null;
  declare selectionTextBrush: Brush | null;
  declare selectionOpacity: number;
  declare readonly isSelectionActive: boolean;
  declare isReadOnlyCaretVisible: boolean;
  declare isInactiveSelectionHighlightEnabled: boolean;
  declare autoWordSelection: boolean;

  /** @internal */
  readonly [$editsText] = true;

  /** @internal */
  abstract [$refreshView](): void;

  static {
    for (const property of [
      this.paddingProperty,
      this.horizontalContentAlignmentProperty,
      this.verticalContentAlignmentProperty,
    ]) {
      property.overrideMetadata(this, VIEW);
    }
    this.isKeyboardFocusWithinProperty.overrideMetadata(this, {
      changed: (box, { newValue }) => box.xamletStore.set(TextBoxBase.isSelectionActiveProperty, newValue),
    });
    this.mouseDownEvent.addClassHandler(this, (box, args) => (args.handled = box.focus()));
  }
}
