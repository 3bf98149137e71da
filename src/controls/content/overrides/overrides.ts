import type {
  CancelEventArgs,
  ControlTemplate,
  DragEventArgs,
  GiveFeedbackEventArgs,
  KeyboardFocusChangedEventArgs,
  KeyEventArgs,
  ManipulationEventArgs,
  MouseButtonEventArgs,
  MouseEventArgs,
  MouseWheelEventArgs,
  QueryContinueDragEventArgs,
  RoutedEventArgs,
  SizeChangedEventArgs,
  Style,
  TextCompositionEventArgs,
  TouchEventArgs,
  UIElement,
  ValueChangedEventArgs,
} from '../../../framework/index.js';
import type { CollectionChange } from '../../../reactive/index.js';
import type { ScrollChangedEventArgs } from '../../ranges/scrolling/scroll-changed-event.js';

/** WPF's `On…` methods, as `withOverrides` gives them. Each is called only if the class has its event or its property. */
export declare class Overrides {
  // Called when the event reaches the element unhandled, before its handlers. `super` does what the base class would.
  protected onPreviewMouseDown(args: MouseButtonEventArgs): void;
  protected onMouseDown(args: MouseButtonEventArgs): void;
  protected onPreviewMouseUp(args: MouseButtonEventArgs): void;
  protected onMouseUp(args: MouseButtonEventArgs): void;
  protected onPreviewMouseLeftButtonDown(args: MouseButtonEventArgs): void;
  protected onMouseLeftButtonDown(args: MouseButtonEventArgs): void;
  protected onPreviewMouseLeftButtonUp(args: MouseButtonEventArgs): void;
  protected onMouseLeftButtonUp(args: MouseButtonEventArgs): void;
  protected onPreviewMouseRightButtonDown(args: MouseButtonEventArgs): void;
  protected onMouseRightButtonDown(args: MouseButtonEventArgs): void;
  protected onPreviewMouseRightButtonUp(args: MouseButtonEventArgs): void;
  protected onMouseRightButtonUp(args: MouseButtonEventArgs): void;
  protected onPreviewMouseMove(args: MouseEventArgs): void;
  protected onMouseMove(args: MouseEventArgs): void;
  protected onMouseEnter(args: MouseEventArgs): void;
  protected onMouseLeave(args: MouseEventArgs): void;
  protected onGotMouseCapture(args: MouseEventArgs): void;
  protected onLostMouseCapture(args: MouseEventArgs): void;
  protected onPreviewMouseWheel(args: MouseWheelEventArgs): void;
  protected onMouseWheel(args: MouseWheelEventArgs): void;
  protected onPreviewKeyDown(args: KeyEventArgs): void;
  protected onKeyDown(args: KeyEventArgs): void;
  protected onPreviewKeyUp(args: KeyEventArgs): void;
  protected onKeyUp(args: KeyEventArgs): void;
  protected onPreviewTextInput(args: TextCompositionEventArgs): void;
  protected onTextInput(args: TextCompositionEventArgs): void;
  protected onPreviewGotKeyboardFocus(args: KeyboardFocusChangedEventArgs): void;
  protected onGotKeyboardFocus(args: KeyboardFocusChangedEventArgs): void;
  protected onPreviewLostKeyboardFocus(args: KeyboardFocusChangedEventArgs): void;
  protected onLostKeyboardFocus(args: KeyboardFocusChangedEventArgs): void;
  protected onPreviewDragEnter(args: DragEventArgs): void;
  protected onDragEnter(args: DragEventArgs): void;
  protected onPreviewDragOver(args: DragEventArgs): void;
  protected onDragOver(args: DragEventArgs): void;
  protected onPreviewDragLeave(args: DragEventArgs): void;
  protected onDragLeave(args: DragEventArgs): void;
  protected onPreviewDrop(args: DragEventArgs): void;
  protected onDrop(args: DragEventArgs): void;
  protected onPreviewGiveFeedback(args: GiveFeedbackEventArgs): void;
  protected onGiveFeedback(args: GiveFeedbackEventArgs): void;
  protected onPreviewQueryContinueDrag(args: QueryContinueDragEventArgs): void;
  protected onQueryContinueDrag(args: QueryContinueDragEventArgs): void;
  protected onPreviewTouchDown(args: TouchEventArgs): void;
  protected onTouchDown(args: TouchEventArgs): void;
  protected onPreviewTouchMove(args: TouchEventArgs): void;
  protected onTouchMove(args: TouchEventArgs): void;
  protected onPreviewTouchUp(args: TouchEventArgs): void;
  protected onTouchUp(args: TouchEventArgs): void;
  protected onManipulationStarted(args: ManipulationEventArgs): void;
  protected onManipulationDelta(args: ManipulationEventArgs): void;
  protected onManipulationCompleted(args: ManipulationEventArgs): void;
  protected onToolTipOpening(args: RoutedEventArgs): void;
  protected onToolTipClosing(args: RoutedEventArgs): void;
  protected onContextMenuOpening(args: RoutedEventArgs): void;
  protected onContextMenuClosing(args: RoutedEventArgs): void;

  // Called when the element is about to raise its own event. `super` raises it.
  protected onInitialized(args: RoutedEventArgs): void;
  protected onGotFocus(args: RoutedEventArgs): void;
  protected onLostFocus(args: RoutedEventArgs): void;
  protected onTextChanged(args: RoutedEventArgs): void;
  protected onChecked(args: RoutedEventArgs): void;
  protected onUnchecked(args: RoutedEventArgs): void;
  protected onIndeterminate(args: RoutedEventArgs): void;
  protected onExpanded(args: RoutedEventArgs): void;
  protected onCollapsed(args: RoutedEventArgs): void;
  protected onSelected(args: RoutedEventArgs): void;
  protected onUnselected(args: RoutedEventArgs): void;
  protected onOpened(args: RoutedEventArgs): void;
  protected onClosed(args: RoutedEventArgs): void;
  protected onDropDownOpened(args: RoutedEventArgs): void;
  protected onDropDownClosed(args: RoutedEventArgs): void;
  protected onSubmenuOpened(args: RoutedEventArgs): void;
  protected onSubmenuClosed(args: RoutedEventArgs): void;
  protected onSourceInitialized(args: RoutedEventArgs): void;
  protected onContentRendered(args: RoutedEventArgs): void;
  protected onActivated(args: RoutedEventArgs): void;
  protected onDeactivated(args: RoutedEventArgs): void;
  protected onStateChanged(args: RoutedEventArgs): void;
  protected onLocationChanged(args: RoutedEventArgs): void;
  protected onExit(args: RoutedEventArgs): void;
  protected onClosing(args: CancelEventArgs): void;
  protected onMouseDoubleClick(args: MouseButtonEventArgs): void;
  protected onPreviewMouseDoubleClick(args: MouseButtonEventArgs): void;
  protected onScrollChanged(args: ScrollChangedEventArgs): void;
  protected onIsKeyboardFocusedChanged(args: ValueChangedEventArgs<boolean>): void;
  protected onIsKeyboardFocusWithinChanged(args: ValueChangedEventArgs<boolean>): void;
  protected onIsMouseCapturedChanged(args: ValueChangedEventArgs<boolean>): void;
  protected onIsMouseCaptureWithinChanged(args: ValueChangedEventArgs<boolean>): void;
  protected onIsMouseDirectlyOverChanged(args: ValueChangedEventArgs<boolean>): void;
  protected onRenderSizeChanged(args: SizeChangedEventArgs): void;

  // Called after the change, which the base class has already acted on.
  protected onContentChanged(oldValue: unknown, newValue: unknown): void;
  protected onHeaderChanged(oldValue: unknown, newValue: unknown): void;
  protected onItemsSourceChanged(oldValue: Iterable<unknown> | null, newValue: Iterable<unknown> | null): void;
  protected onTemplateChanged(oldValue: ControlTemplate | null, newValue: ControlTemplate | null): void;
  protected onStyleChanged(oldValue: Style | null, newValue: Style | null): void;
  protected onValueChanged(oldValue: number, newValue: number): void;
  protected onMinimumChanged(oldValue: number, newValue: number): void;
  protected onMaximumChanged(oldValue: number, newValue: number): void;
  protected onItemsChanged(change: CollectionChange<unknown>): void;
  protected onVisualChildrenChanged(added: UIElement | null, removed: UIElement | null): void;
  protected onVisualParentChanged(oldParent: UIElement | null): void;

  /** With `getVisualChild`, the order in which the visual children are drawn. Each must have been added first. */
  protected get visualChildrenCount(): number;
  protected getVisualChild(index: number): UIElement;
}
