import {
  Color,
  CornerRadius,
  FontFamily,
  Rect,
  solidBrush,
  type SolidColorBrush,
  Thickness,
} from '../../media/index.js';
import { focusVisualStyleKey } from '../input/focus/focus-visual-style.js';
import { ResourceKey } from './resource-key.js';

type WithKeys<Values> = Readonly<Values> & { readonly [Name in keyof Values & string as `${Name}Key`]: ResourceKey };

/** Adds `nameKey` for each value: a resource key that gives the value unless the application defines that key. */
function withKeys<Values extends object>(owner: string, values: Values): WithKeys<Values> {
  const keys = Object.entries(values).map(([name, value]) => [
    `${name}Key`,
    new ResourceKey(`${owner}.${name}Key`, () => value),
  ]);
  return { ...values, ...Object.fromEntries(keys) };
}

/** A value for each pair of a prefix and a suffix. */
function combine<Prefix extends string, Suffixes extends object>(
  prefixes: readonly Prefix[],
  valuesFor: (prefix: Prefix) => Suffixes,
): { [Suffix in keyof Suffixes & string as `${Prefix}${Suffix}`]: Suffixes[Suffix] } {
  const entries = prefixes.flatMap((prefix) =>
    Object.entries(valuesFor(prefix)).map(([suffix, value]) => [prefix + suffix, value]),
  );
  return Object.fromEntries(entries);
}

const RGB = {
  activeBorder: 0xb4b4b4,
  activeCaption: 0x99b4d1,
  activeCaptionText: 0x000000,
  appWorkspace: 0xababab,
  control: 0xf0f0f0,
  controlDark: 0xa0a0a0,
  controlDarkDark: 0x696969,
  controlLight: 0xe3e3e3,
  controlLightLight: 0xffffff,
  controlText: 0x000000,
  desktop: 0x000000,
  gradientActiveCaption: 0xb9d1ea,
  gradientInactiveCaption: 0xd7e4f2,
  grayText: 0x6d6d6d,
  highlight: 0x0078d7,
  highlightText: 0xffffff,
  hotTrack: 0x0066cc,
  inactiveBorder: 0xf4f7fc,
  inactiveCaption: 0xbfcddb,
  inactiveCaptionText: 0x000000,
  inactiveSelectionHighlight: 0xf0f0f0,
  inactiveSelectionHighlightText: 0x000000,
  info: 0xffffe1,
  infoText: 0x000000,
  menu: 0xf0f0f0,
  menuBar: 0xf0f0f0,
  menuHighlight: 0x0078d7,
  menuText: 0x000000,
  scrollBar: 0xc8c8c8,
  window: 0xffffff,
  windowFrame: 0x646464,
  windowText: 0x000000,
};

function colorAndBrush(rgb: number): { Color: Color; Brush: SolidColorBrush } {
  return { Color: Color.fromUInt32(0xff000000 + rgb), Brush: solidBrush(0xff000000 + rgb) };
}

const accent = colorAndBrush(0x0078d7);

const ACCENTS = {
  accentColorLight1: 0x429ce3,
  accentColorLight2: 0x76b9ed,
  accentColorLight3: 0xa6d8ff,
  accentColorDark1: 0x005a9e,
  accentColorDark2: 0x004275,
  accentColorDark3: 0x002642,
};

/** The colours of Windows 10: `controlColor`, `controlBrush`, `controlBrushKey` and so on. */
export const SystemColors = withKeys('SystemColors', {
  ...combine(Object.keys(RGB) as (keyof typeof RGB)[], (name) => colorAndBrush(RGB[name])),
  accentColor: accent.Color,
  accentColorBrush: accent.Brush,
  ...combine(Object.keys(ACCENTS) as (keyof typeof ACCENTS)[], (name) => {
    const shade = colorAndBrush(ACCENTS[name]);
    return { '': shade.Color, Brush: shade.Brush };
  }),
});

/** The fonts of Windows 10: `messageFontSize`, `menuFontFamilyKey` and so on. */
export const SystemFonts = withKeys(
  'SystemFonts',
  combine(['caption', 'icon', 'menu', 'message', 'smallCaption', 'status'], () => ({
    FontFamily: new FontFamily(),
    FontSize: 12,
    FontStyle: 'Normal' as const,
    FontWeight: 'Normal' as const,
  })),
);

const SCREENS = ['primary', 'maximizedPrimary', 'fullPrimary', 'virtual'];

/** The keys of the sizes that follow the page's. */
const screenKeys: Readonly<Record<string, ResourceKey>> = Object.fromEntries(
  ['workArea', ...SCREENS.flatMap((screen) => [`${screen}ScreenWidth`, `${screen}ScreenHeight`])].map((name) => [
    `${name}Key`,
    new ResourceKey(`SystemParameters.${name}Key`, () => Reflect.get(SystemParameters, name)),
  ]),
);

const all = <Name extends string, Value>(value: Value, ...names: Name[]): Record<Name, Value> =>
  Object.fromEntries(names.map((name) => [name, value])) as Record<Name, Value>;

/** The metrics of Windows 10 at 96 dots per inch that views and themes ask for. */
export const SystemParameters = {
  focusVisualStyleKey,
  /** The page stands for the screen. With no page it is 800 by 600. */
  get primaryScreenWidth(): number {
    return (globalThis as { innerWidth?: number }).innerWidth ?? 800;
  },
  get primaryScreenHeight(): number {
    return (globalThis as { innerHeight?: number }).innerHeight ?? 600;
  },
  get maximizedPrimaryScreenWidth(): number {
    return this.primaryScreenWidth;
  },
  get maximizedPrimaryScreenHeight(): number {
    return this.primaryScreenHeight;
  },
  get fullPrimaryScreenWidth(): number {
    return this.primaryScreenWidth;
  },
  get fullPrimaryScreenHeight(): number {
    return this.primaryScreenHeight;
  },
  get virtualScreenWidth(): number {
    return this.primaryScreenWidth;
  },
  get virtualScreenHeight(): number {
    return this.primaryScreenHeight;
  },
  ...screenKeys,
  get workArea(): Rect {
    return new Rect(0, 0, this.primaryScreenWidth, this.primaryScreenHeight);
  },
  ...withKeys('SystemParameters', {
    comboBoxPopupAnimation: 'Slide',
    menuPopupAnimation: 'Fade',
    toolTipPopupAnimation: 'Fade',
    menuDropAlignment: false,
    menuShowDelay: 400,
    captionHeight: 22,
    windowCaptionHeight: 23,
    windowResizeBorderThickness: new Thickness(4),
    windowNonClientFrameThickness: new Thickness(4, 27, 4, 4),
    windowGlassColor: accent.Color,
    windowGlassBrush: accent.Brush,
    clientAreaAnimation: true,
    ...all(17, 'scrollWidth', 'scrollHeight', 'verticalScrollBarWidth', 'horizontalScrollBarHeight'),
    ...all(17, 'verticalScrollBarButtonHeight', 'verticalScrollBarThumbHeight'),
    ...all(17, 'horizontalScrollBarButtonWidth', 'horizontalScrollBarThumbWidth'),
    ...all(0, 'virtualScreenLeft', 'virtualScreenTop'),
    ...all(
      1,
      'thinHorizontalBorderHeight',
      'thinVerticalBorderWidth',
      'focusHorizontalBorderHeight',
      'focusVerticalBorderWidth',
    ),
    ...all(2, 'thickHorizontalBorderHeight', 'thickVerticalBorderWidth'),
    ...all(3, 'fixedFrameHorizontalBorderHeight', 'fixedFrameVerticalBorderWidth'),
    ...all(
      4,
      'resizeFrameHorizontalBorderHeight',
      'resizeFrameVerticalBorderWidth',
      'mouseHoverWidth',
      'mouseHoverHeight',
    ),
    ...all(15, 'menuCheckmarkWidth', 'menuCheckmarkHeight', 'smallCaptionWidth', 'smallWindowCaptionButtonWidth'),
    ...all(18, 'captionWidth', 'menuWidth', 'menuButtonWidth', 'smallCaptionHeight', 'smallWindowCaptionButtonHeight'),
    ...all(18, 'windowCaptionButtonWidth', 'windowCaptionButtonHeight'),
    ...all(27, 'minimumWindowHeight', 'minimumWindowTrackHeight'),
    ...all(32, 'cursorWidth', 'cursorHeight'),
    ...all(75, 'iconGridWidth', 'iconGridHeight', 'iconHorizontalSpacing', 'iconVerticalSpacing'),
    ...all(112, 'minimumWindowWidth', 'minimumWindowTrackWidth'),
    ...all(
      true,
      'flatMenu',
      'hotTracking',
      'uiEffects',
      'menuFade',
      'toolTipFade',
      'dragFullWindows',
      'isMousePresent',
    ),
    ...all(true, 'comboBoxAnimation', 'menuAnimation', 'toolTipAnimation', 'isGlassEnabled'),
    ...all(false, 'isRemoteSession', 'isTabletPC', 'isSlowMachine', 'isMenuDropRightAligned', 'swapButtons'),
    menuButtonHeight: 19,
    windowCornerRadius: CornerRadius.zero,
    highContrast: false,
    dropShadow: true,
    keyboardCues: false,
    borderWidth: 1,
    caretWidth: 1,
    focusBorderWidth: 1,
    focusBorderHeight: 1,
    iconWidth: 32,
    iconHeight: 32,
    smallIconWidth: 16,
    smallIconHeight: 16,
    menuHeight: 19,
    menuBarHeight: 20,
    minimumHorizontalDragDistance: 4,
    minimumVerticalDragDistance: 4,
    wheelScrollLines: 3,
  }),
};
