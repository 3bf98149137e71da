import { DynamicResourceExtension, ResourceDictionary, Setter, Style, SystemColors } from '../../framework/index.js';
import { Color, solidBrush } from '../../media/index.js';
import type { DependencyProperty } from '../../properties/index.js';
import { ButtonBase } from '../buttons/button-base.js';

/** A colour in the light theme and in the dark one. */
type Pair = readonly [light: number, dark: number];

/** Under the names that Windows gives them, so that XAML written for WPF's Fluent theme finds them. */
const COLORS = {
  TextFillColorPrimary: [0xff1a1a1a, 0xffffffff],
  TextFillColorSecondary: [0xff5c5c5c, 0xffcfcfcf],
  TextFillColorTertiary: [0xff6b6b6b, 0xffa3a3a3],
  TextFillColorDisabled: [0xffa0a0a0, 0xff787878],
  TextOnAccentFillColorPrimary: [0xffffffff, 0xff000000],
  AccentTextFillColorPrimary: [0xff005fb8, 0xff75c8ff],
  AccentFillColorDefault: [0xff005fb8, 0xff5cc2ff],
  AccentFillColorSecondary: [0xff196fbf, 0xff56b2e9],
  ControlFillColorDefault: [0xffffffff, 0xff303030],
  ControlFillColorSecondary: [0xfff6f6f6, 0xff363636],
  ControlFillColorDisabled: [0xfff5f5f5, 0xff2a2a2a],
  ControlSolidFillColorDefault: [0xffffffff, 0xff454545],
  ControlAltFillColorSecondary: [0xfff7f7f7, 0xff1f1f1f],
  ControlAltFillColorTertiary: [0xffebebeb, 0xff3d3d3d],
  SubtleFillColorSecondary: [0x0f000000, 0x14ffffff],
  ControlStrokeColorDefault: [0xffe2e2e2, 0xff383838],
  ControlStrokeColorSecondary: [0xffd1d1d1, 0xff474747],
  ControlStrongStrokeColorDefault: [0xff858585, 0xff9c9c9c],
  DividerStrokeColorDefault: [0xffe0e0e0, 0xff404040],
  SurfaceStrokeColorFlyout: [0xffdadada, 0xff454545],
  CardStrokeColorDefault: [0xffe5e5e5, 0xff333333],
  CardBackgroundFillColorDefault: [0xffffffff, 0xff292929],
  SolidBackgroundFillColorBase: [0xfff3f3f3, 0xff1a1a1a],
  ApplicationBackground: [0xfffafafa, 0xff202020],
  FlyoutBackground: [0xfffcfcfc, 0xff2c2c2c],
  SystemFillColorSuccess: [0xff0f7b0f, 0xff6ccb5f],
  SystemFillColorCaution: [0xff8f5500, 0xfffce100],
  SystemFillColorCritical: [0xffc42b1c, 0xffff99a4],
} as const satisfies Record<string, Pair>;

/** The system colours follow the theme too, so that views which use their keys can be read in the dark. */
const SYSTEM_COLORS: Readonly<Record<string, keyof typeof COLORS>> = {
  window: 'ApplicationBackground',
  windowText: 'TextFillColorPrimary',
  control: 'SolidBackgroundFillColorBase',
  controlText: 'TextFillColorPrimary',
  controlLight: 'ControlStrokeColorDefault',
  controlLightLight: 'CardBackgroundFillColorDefault',
  controlDark: 'ControlStrongStrokeColorDefault',
  activeBorder: 'ControlStrokeColorSecondary',
  grayText: 'TextFillColorSecondary',
  highlight: 'AccentFillColorDefault',
  highlightText: 'TextOnAccentFillColorPrimary',
  inactiveSelectionHighlight: 'ControlAltFillColorTertiary',
  inactiveSelectionHighlightText: 'TextFillColorPrimary',
  hotTrack: 'AccentTextFillColorPrimary',
  info: 'FlyoutBackground',
  infoText: 'TextFillColorPrimary',
  menu: 'FlyoutBackground',
  menuText: 'TextFillColorPrimary',
};

function accentButtonStyle(): Style {
  const style = new Style(ButtonBase);
  const uses = (property: DependencyProperty, key: string): Setter =>
    new Setter(property, new DynamicResourceExtension(key));
  style.setters.push(
    uses(ButtonBase.backgroundProperty, 'AccentFillColorDefaultBrush'),
    uses(ButtonBase.borderBrushProperty, 'AccentFillColorDefaultBrush'),
    uses(ButtonBase.foregroundProperty, 'TextOnAccentFillColorPrimaryBrush'),
  );
  return style;
}

/** The Fluent theme's resources: each colour under its name, and as a brush under that name and `Brush`. */
export function fluentPalette(isDark: boolean): ResourceDictionary {
  const palette = new ResourceDictionary();
  const add = (colorKey: unknown, brushKey: unknown, [light, dark]: Pair): void => {
    palette.set(colorKey, Color.fromUInt32(isDark ? dark : light));
    palette.set(brushKey, solidBrush(isDark ? dark : light));
  };
  const keys: Readonly<Record<string, unknown>> = SystemColors;
  for (const [name, pair] of Object.entries(COLORS)) add(name, `${name}Brush`, pair);
  for (const [name, own] of Object.entries(SYSTEM_COLORS))
    add(keys[`${name}ColorKey`], keys[`${name}BrushKey`], COLORS[own]);
  add(SystemColors.accentColorKey, SystemColors.accentColorBrushKey, COLORS.AccentFillColorDefault);
  palette.set('AccentButtonStyle', accentButtonStyle());
  return palette;
}
