import {
  enumeration,
  parseName,
  splitList,
  type ValueOf,
  ValueType,
  type XamlDescription,
} from '../../properties/index.js';

export const TextWrapping = enumeration('NoWrap', 'Wrap', 'WrapWithOverflow');
export type TextWrapping = ValueOf<typeof TextWrapping>;

export const TextTrimming = enumeration('None', 'CharacterEllipsis', 'WordEllipsis');
export type TextTrimming = ValueOf<typeof TextTrimming>;

export const TextAlignment = enumeration('Left', 'Right', 'Center', 'Justify');
export type TextAlignment = ValueOf<typeof TextAlignment>;

export const LineStackingStrategy = enumeration('BlockLineHeight', 'MaxHeight');
export type LineStackingStrategy = ValueOf<typeof LineStackingStrategy>;

export const TextFormattingMode = enumeration('Ideal', 'Display');
export type TextFormattingMode = ValueOf<typeof TextFormattingMode>;

export const FontStyle = enumeration('Normal', 'Oblique', 'Italic');
export type FontStyle = ValueOf<typeof FontStyle>;
export const FontStyles = FontStyle;

export const FontStretch = enumeration(
  'UltraCondensed',
  'ExtraCondensed',
  'Condensed',
  'SemiCondensed',
  'Normal',
  'Medium',
  'SemiExpanded',
  'Expanded',
  'ExtraExpanded',
  'UltraExpanded',
);
export type FontStretch = ValueOf<typeof FontStretch>;
export const FontStretches = FontStretch;

/** Each weight by its usual name, and then the other names that WPF accepts. */
const WEIGHTS = {
  Thin: 100,
  ExtraLight: 200,
  Light: 300,
  Normal: 400,
  Medium: 500,
  SemiBold: 600,
  Bold: 700,
  ExtraBold: 800,
  Black: 900,
  ExtraBlack: 950,
  UltraLight: 200,
  Regular: 400,
  DemiBold: 600,
  UltraBold: 800,
  Heavy: 900,
  UltraBlack: 950,
};
const WEIGHT_NAMES = Object.keys(WEIGHTS) as (keyof typeof WEIGHTS)[];

export type FontWeight = ValueOf<typeof FontWeights>;
export const FontWeights = enumeration(...WEIGHT_NAMES);
/** The type of font weight properties. XAML may also give a number, which stands for the nearest name. */
export const FontWeight: ValueType<FontWeight> = new ValueType(
  'FontWeight',
  (value) => WEIGHT_NAMES.includes(value as FontWeight),
  (text) => {
    const wanted = /^\s*\d+\s*$/.test(text) ? Number(text) : WEIGHTS[parseName(text, WEIGHT_NAMES)];
    const gap = (name: FontWeight): number => Math.abs(WEIGHTS[name] - wanted - (wanted > 500 ? 0.5 : 0));
    return WEIGHT_NAMES.reduce((nearest, name) => (gap(name) < gap(nearest) ? name : nearest));
  },
);

export function weightNumber(weight: FontWeight): number {
  return WEIGHTS[weight];
}

export const TextDecorationLocation = /* @__PURE__ */ enumeration('Underline', 'OverLine', 'Strikethrough', 'Baseline');
export type TextDecorationLocation = ValueOf<typeof TextDecorationLocation>;

/** The lines drawn along text. */
export class TextDecorationCollection {
  static readonly xaml: XamlDescription = { content: 'Items', members: { Items: { listOf: this } } };

  constructor(readonly locations: readonly TextDecorationLocation[] = []) {}

  /** @internal What XAML adds its TextDecoration elements to. */
  get items(): { add(item: TextDecorationCollection): void } {
    return { add: ({ locations }) => Object.assign(this, { locations: [...this.locations, ...locations] }) };
  }

  static parse(text: string): TextDecorationCollection {
    const names = splitList(text).map((name) =>
      parseName(name, [...Object.values(TextDecorationLocation), 'None'] as const),
    );
    return new TextDecorationCollection(names.filter((name) => name !== 'None'));
  }
}

export const TextDecorations = {
  underline: new TextDecorationCollection(['Underline']),
  overLine: new TextDecorationCollection(['OverLine']),
  strikethrough: new TextDecorationCollection(['Strikethrough']),
  baseline: new TextDecorationCollection(['Baseline']),
} as const;
