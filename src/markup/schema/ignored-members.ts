import { wpfAncestry } from '../wpf/wpf-api.js';

/** A pen raises the mouse's events here. */
const PEN_EVENTS = [
  'Down',
  'Up',
  'Move',
  'InAirMove',
  'InRange',
  'OutOfRange',
  'SystemGesture',
  'ButtonDown',
  'ButtonUp',
]
  .flatMap((name) => [`Stylus${name}`, `PreviewStylus${name}`])
  .concat('StylusEnter', 'StylusLeave', 'GotStylusCapture', 'LostStylusCapture');

/**
 * The members of WPF's types that XAML may set to no effect, by their declaring type. Each is about something that a page
 * does not have, or that the browser decides. `*` stands for all the members of a type.
 */
export const IGNORED_MEMBERS: Readonly<Record<string, readonly string[]>> = {
  Application: ['SessionEnding', 'NavigationProgress'],
  ArrayList: ['Capacity'],
  AutomationProperties: ['IsColumnHeader', 'IsRowHeader', 'IsOffscreenBehavior'],
  Binding: ['AsyncState'],
  BitmapImage: ['UriCachePolicy'],
  CollectionViewSource: ['IsLiveSorting', 'IsLiveFiltering', 'IsLiveGrouping'],
  DrawingGroup: ['BitmapEffectInput'],
  Frame: ['NavigationProgress'],
  Image: ['DpiChanged'],
  InputLanguageManager: ['*'],
  JumpList: ['*'],
  MediaElement: ['ScriptCommand'],
  NavigationWindow: ['NavigationProgress', 'SandboxExternalContent'],
  NumberSubstitution: ['*'],
  Page: ['WindowWidth', 'WindowHeight'],
  PresentationTraceSources: ['*'],
  ResourceDictionary: ['InvalidatesImplicitDataTemplateResources'],
  ScrollViewer: ['PanningDeceleration', 'PanningRatio'],
  SpellCheck: ['CustomDictionaries', 'SpellingReform'],
  StackPanel: ['CanHorizontallyScroll', 'CanVerticallyScroll'],
  TextBlock: ['IsHyphenationEnabled', 'BaselineOffset'],
  TextDecoration: ['Pen', 'PenOffset', 'PenOffsetUnit', 'PenThicknessUnit'],
  TickBar: ['IsSelectionRangeEnabled', 'SelectionStart', 'SelectionEnd'],
  Typography: ['*'],
  UIElement: ['BitmapEffectInput', 'ManipulationBoundaryFeedback', 'ManipulationInertiaStarting', ...PEN_EVENTS],
  VirtualizingStackPanel: ['CanHorizontallyScroll', 'CanVerticallyScroll'],
  Window: ['TaskbarItemInfo', 'DpiChanged'],
};

export function isIgnoredMember(type: string, member: string): boolean {
  return [type, ...wpfAncestry(type)].some(
    (owner) =>
      Object.hasOwn(IGNORED_MEMBERS, owner) && IGNORED_MEMBERS[owner]!.some((each) => each === member || each === '*'),
  );
}
