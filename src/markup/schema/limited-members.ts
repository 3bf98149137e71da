// The one list of WPF's members that XAML may name here, and that do less than in WPF. `npm run compatibility` writes the
// manual's tables from it. Add a member that you declare and nothing reads, and remove one that you make work.
import { wpfAncestry } from '../wpf/wpf-api.js';

export interface Limitation {
  /**
   * - `dropped`: no class has the member, and the planner leaves it out where it would otherwise report it.
   * - `unread`: the member holds its value, and nothing reads that.
   * - `partial`: the member works in some cases.
   */
  readonly kind: 'dropped' | 'unread' | 'partial';
  /** By the type that declares them in WPF. `*` stands for all the members of a type. */
  readonly members: Readonly<Record<string, readonly string[]>>;
  /** What happens instead, or why, as the manual says it. */
  readonly note: string;
}

const limitation =
  (kind: Limitation['kind']) =>
  (note: string, members: Limitation['members']): Limitation => ({ kind, members, note });
const [dropped, unread, partial] = [limitation('dropped'), limitation('unread'), limitation('partial')];

const onEach = (types: readonly string[], ...members: string[]): Limitation['members'] =>
  Object.fromEntries(types.map((type) => [type, members]));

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

export const LIMITED_MEMBERS: readonly Limitation[] = [
  // Text
  unread(
    'Text has the normal width of its font',
    onEach(['AccessText', 'Control', 'FlowDocument', 'TextBlock', 'TextElement'], 'FontStretch'),
  ),
  unread('The browser smooths and hints glyphs', { TextOptions: ['TextRenderingMode', 'TextHintingMode'] }),
  dropped("A font's features and digits cannot be chosen", { NumberSubstitution: ['*'], Typography: ['*'] }),
  dropped('No word is hyphenated, and the font gives the baseline', {
    TextBlock: ['IsHyphenationEnabled', 'BaselineOffset'],
  }),
  unread('Each line is filled in turn, and no word is hyphenated. Turning one on gives a warning', {
    Block: ['IsHyphenationEnabled'],
    FlowDocument: ['IsHyphenationEnabled', 'IsOptimalParagraphEnabled'],
  }),
  unread('An inline has the direction of its paragraph or TextBlock', { Inline: ['FlowDirection'] }),
  dropped("A decoration is a plain line in the text's own brush", {
    TextDecoration: ['Pen', 'PenOffset', 'PenOffsetUnit', 'PenThicknessUnit'],
  }),
  partial('`Subscript` and `Superscript` align a run with the bottom and the top of its line', {
    Inline: ['BaselineAlignment'],
  }),
  partial('Under `Display`, each advance is rounded to a pixel. A hinted font may be a little wider in WPF', {
    TextOptions: ['TextFormattingMode'],
  }),

  // Input
  unread('The browser draws the caret and extends a selection, and decides how one looks without the focus', {
    TextBoxBase: ['IsReadOnlyCaretVisible', 'AutoWordSelection', 'IsInactiveSelectionHighlightEnabled'],
    ...onEach(
      ['PasswordBox', 'FlowDocumentPageViewer', 'FlowDocumentReader', 'FlowDocumentScrollViewer'],
      'IsInactiveSelectionHighlightEnabled',
    ),
  }),
  partial('It must be a solid brush. Another gives a warning', onEach(['PasswordBox', 'TextBoxBase'], 'CaretBrush')),
  unread('A page cannot switch an input method', {
    InputMethod: [
      'IsInputMethodEnabled',
      'IsInputMethodSuspended',
      'PreferredImeState',
      'PreferredImeConversionMode',
      'PreferredImeSentenceMode',
    ],
  }),
  dropped("The keyboard's language and the dictionaries are the browser's", {
    InputLanguageManager: ['*'],
    SpellCheck: ['CustomDictionaries', 'SpellingReform'],
  }),
  dropped("A pen raises the mouse's events instead", { UIElement: PEN_EVENTS }),
  dropped('The browser scrolls under a finger, and a manipulation has no inertia', {
    ScrollViewer: ['PanningDeceleration', 'PanningRatio'],
    UIElement: ['ManipulationBoundaryFeedback', 'ManipulationInertiaStarting'],
  }),
  unread('The browser decides what a finger or a pen does', {
    ScrollViewer: ['PanningMode'],
    Stylus: ['IsFlicksEnabled', 'IsPressAndHoldEnabled', 'IsTapFeedbackEnabled', 'IsTouchFeedbackEnabled'],
  }),
  unread('`Cursor` applies whenever it is set', { InkCanvas: ['UseCustomCursor'] }),
  partial('No gesture is recognised. A mode with gestures gives a warning', { InkCanvas: ['EditingMode'] }),
  dropped('They are not passed on to the page', {
    AutomationProperties: ['IsColumnHeader', 'IsRowHeader', 'IsOffscreenBehavior'],
  }),

  // Controls
  dropped(
    'The ScrollViewer decides which ways its content scrolls',
    onEach(['StackPanel', 'VirtualizingStackPanel'], 'CanHorizontallyScroll', 'CanVerticallyScroll'),
  ),
  unread('The ScrollViewer decides which ways its content scrolls', {
    ScrollContentPresenter: ['CanHorizontallyScroll', 'CanVerticallyScroll'],
  }),
  partial('A tree never recycles its nodes', {
    VirtualizingPanel: ['VirtualizationMode'],
  }),
  dropped('No marks are drawn for a selected range', {
    TickBar: ['IsSelectionRangeEnabled', 'SelectionStart', 'SelectionEnd'],
  }),
  unread('The frame is flat, and the shadow has no radius of its own', {
    ClassicBorderDecorator: ['BorderStyle'],
    SystemDropShadowChrome: ['CornerRadius'],
  }),

  // Windows and navigation
  unread('A window has no margin, and no place in a task bar', { Window: ['Margin', 'ShowInTaskbar'] }),
  dropped('A page has no task bar', { JumpList: ['*'], Window: ['TaskbarItemInfo'] }),
  partial('They apply to a floating window, and not to the one that fills the page', {
    Window: ['Width', 'Height', 'Left', 'Top', 'SizeToContent', 'WindowStartupLocation', 'WindowStyle', 'ResizeMode'],
  }),
  unread('They tell Windows how to draw its part of the frame', {
    WindowChrome: [
      'CornerRadius',
      'GlassFrameThickness',
      'NonClientFrameEdges',
      'ResizeGripDirection',
      'UseAeroCaptionButtons',
    ],
  }),
  dropped('A Page does not size its window', { Page: ['WindowWidth', 'WindowHeight'] }),
  dropped('Web content is always in a sandbox', { NavigationWindow: ['SandboxExternalContent'] }),
  unread('Web content is always in a sandbox', { Frame: ['SandboxExternalContent'] }),
  partial('A Frame always keeps a journal of its own. `UsesParentJournal` gives a warning', {
    Frame: ['JournalOwnership'],
  }),
  dropped('These events are never raised', {
    Application: ['SessionEnding', 'NavigationProgress'],
    ...onEach(['Frame', 'NavigationWindow'], 'NavigationProgress'),
    ...onEach(['Image', 'Window'], 'DpiChanged'),
    MediaElement: ['ScriptCommand'],
  }),

  // Drawing, media and animation
  partial('It applies to a shape. Other edges are always drawn on whole device pixels', {
    UIElement: ['SnapsToDevicePixels'],
  }),
  unread('The browser decides how to smooth what it draws, and what to cache', {
    ...onEach(['ContainerVisual', 'UIElement'], 'CacheMode'),
    BitmapCache: ['EnableClearType', 'RenderAtScale', 'SnapsToDevicePixels'],
    ...onEach(['BlurEffect', 'DropShadowEffect'], 'RenderingBias'),
    DrawingGroup: ['GuidelineSet'],
    GuidelineSet: ['GuidelinesX', 'GuidelinesY'],
    RenderOptions: [
      'CacheInvalidationThresholdMaximum',
      'CacheInvalidationThresholdMinimum',
      'CachingHint',
      'ClearTypeHint',
      'EdgeMode',
    ],
  }),
  partial(
    'A `Box` blur is drawn as the Gaussian that spreads as far',
    onEach(['BlurBitmapEffect', 'BlurEffect'], 'KernelType'),
  ),
  unread('As in WPF since version 4, a BitmapEffect draws only a plain shadow or blur', {
    BevelBitmapEffect: ['*'],
    DropShadowBitmapEffect: ['Noise'],
    EmbossBitmapEffect: ['*'],
    OuterGlowBitmapEffect: ['*'],
  }),
  dropped('An effect applies to the whole element', onEach(['DrawingGroup', 'UIElement'], 'BitmapEffectInput')),
  unread('The browser loads and caches pictures', { BitmapImage: ['CacheOption', 'CreateOptions'] }),
  dropped('The browser loads and caches pictures', { BitmapImage: ['UriCachePolicy'] }),
  unread('The browser decides which frame a paused video shows', { MediaElement: ['ScrubbingEnabled'] }),
  unread('A timeline never waits for sound or video', { ParallelTimeline: ['SlipBehavior'] }),
  unread('There is no 3D. A Viewport3D takes its place in the layout, and gives a warning', { Viewport3D: ['*'] }),

  // Data and resources
  unread('Nothing runs on another thread, and a promise is awaited in any case', {
    Binding: ['IsAsync'],
    ...onEach(['ObjectDataProvider', 'XmlDataProvider'], 'IsAsynchronous'),
  }),
  dropped('Nothing runs on another thread, and a promise is awaited in any case', { Binding: ['AsyncState'] }),
  dropped('Live shaping is turned on by `IsLiveSortingRequested` and its like', {
    CollectionViewSource: ['IsLiveSorting', 'IsLiveFiltering', 'IsLiveGrouping'],
  }),
  dropped("They tune or trace .NET's own workings", {
    ArrayList: ['Capacity'],
    PresentationTraceSources: ['*'],
    ResourceDictionary: ['InvalidatesImplicitDataTemplateResources'],
  }),
  unread("They are notes for WPF's localisation tools", { Localization: ['Attributes', 'Comments'] }),
];

const DROPPED = LIMITED_MEMBERS.filter(({ kind }) => kind === 'dropped').flatMap(({ members }) =>
  Object.entries(members),
);

/** Whether XAML may set a member that no class has, to no effect. */
export function isIgnoredMember(type: string, member: string): boolean {
  const owners = [type, ...wpfAncestry(type)];
  return DROPPED.some(([owner, names]) => owners.includes(owner) && (names.includes(member) || names.includes('*')));
}
