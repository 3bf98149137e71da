// What each method of `Overrides` is about.

const namesIn = (text: string): string[] => text.trim().split(/\s+/);

/** Events that pass through an element. WPF calls their methods from class handlers. */
export const HEARD_EVENTS: readonly string[] = namesIn(`
  PreviewMouseDown MouseDown PreviewMouseUp MouseUp PreviewMouseLeftButtonDown MouseLeftButtonDown
  PreviewMouseLeftButtonUp MouseLeftButtonUp PreviewMouseRightButtonDown MouseRightButtonDown
  PreviewMouseRightButtonUp MouseRightButtonUp PreviewMouseMove MouseMove MouseEnter MouseLeave GotMouseCapture
  LostMouseCapture PreviewMouseWheel MouseWheel PreviewKeyDown KeyDown PreviewKeyUp KeyUp PreviewTextInput TextInput
  PreviewGotKeyboardFocus GotKeyboardFocus PreviewLostKeyboardFocus LostKeyboardFocus PreviewDragEnter DragEnter
  PreviewDragOver DragOver PreviewDragLeave DragLeave PreviewDrop Drop PreviewGiveFeedback GiveFeedback
  PreviewQueryContinueDrag QueryContinueDrag PreviewTouchDown TouchDown PreviewTouchMove TouchMove PreviewTouchUp
  TouchUp ManipulationStarted ManipulationDelta ManipulationCompleted ToolTipOpening ToolTipClosing
  ContextMenuOpening ContextMenuClosing`);

/** Events of an element's own. WPF raises each from its method. */
export const RAISED_EVENTS: readonly string[] = namesIn(`
  Initialized GotFocus LostFocus TextChanged Checked Unchecked Indeterminate Expanded Collapsed Selected Unselected
  Opened Closed DropDownOpened DropDownClosed SubmenuOpened SubmenuClosed SourceInitialized ContentRendered
  Activated Deactivated StateChanged LocationChanged Exit Closing MouseDoubleClick PreviewMouseDoubleClick
  ScrollChanged IsKeyboardFocusedChanged IsKeyboardFocusWithinChanged IsMouseCapturedChanged
  IsMouseCaptureWithinChanged IsMouseDirectlyOverChanged SizeChanged`);

export const CHANGED_PROPERTIES: readonly string[] = namesIn(
  'Content Header ItemsSource Template Style Value Minimum Maximum',
);

/** The methods that only tell of a change. */
export const NOTICES: readonly string[] = [
  ...CHANGED_PROPERTIES.map((name) => `on${name}Changed`),
  ...namesIn('onItemsChanged onVisualChildrenChanged onVisualParentChanged'),
];

export function methodOfEvent(name: string): string {
  return name === 'SizeChanged' ? 'onRenderSizeChanged' : `on${name}`;
}

/** Whether `withOverrides` would call a method of this name. */
export function isOverrideName(name: string): boolean {
  return NOTICES.includes(name) || [...HEARD_EVENTS, ...RAISED_EVENTS].some((event) => methodOfEvent(event) === name);
}
