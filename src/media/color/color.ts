import { integerType, parseDouble, splitList, type XamlDescription } from '../../properties/index.js';
import { pascalCase, suggest } from '../../syntax/index.js';
import { COLOR_NAMES } from './color-names.js';

let byLowerCaseName: Map<string, number> | undefined;

/** An sRGB colour with alpha, each channel from 0 to 255. Immutable. */
export class Color {
  static readonly isStruct = true;
  static readonly xaml: XamlDescription = {
    members: {
      A: integerType,
      R: integerType,
      G: integerType,
      B: integerType,
      ScA: Number,
      ScR: Number,
      ScG: Number,
      ScB: Number,
    },
  };

  constructor(
    readonly a: number = 0,
    readonly r: number = 0,
    readonly g: number = 0,
    readonly b: number = 0,
  ) {}

  static fromArgb(a: number, r: number, g: number, b: number): Color {
    return new Color(a, r, g, b);
  }

  static fromRgb(r: number, g: number, b: number): Color {
    return new Color(255, r, g, b);
  }

  /** From a number written as 0xAARRGGBB. */
  static fromUInt32(argb: number): Color {
    return new Color(argb >>> 24, (argb >>> 16) & 255, (argb >>> 8) & 255, argb & 255);
  }

  /** Reads a name, `#RGB`, `#ARGB`, `#RRGGBB`, `#AARRGGBB` or `sc#a,r,g,b`. */
  static parse(text: string): Color {
    const lower = text.trim().toLowerCase();
    if (lower.startsWith('sc#'))
      return fromLinear(splitList(lower.slice(3), [3, 4], 'sc#1,0.5,0.5,0').map(parseDouble));
    if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(lower)) {
      const digits = lower.length < 7 ? lower.slice(1).replaceAll(/./g, '$&$&') : lower.slice(1);
      return Color.fromUInt32(Number.parseInt(digits.padStart(8, 'f'), 16));
    }
    byLowerCaseName ??= new Map(Object.entries(COLOR_NAMES).map(([name, argb]) => [name.toLowerCase(), argb]));
    const named = byLowerCaseName.get(lower);
    if (named !== undefined) return Color.fromUInt32(named);
    const advice = suggest(text, Object.keys(COLOR_NAMES).map(pascalCase), ' Write a name, #RRGGBB or #AARRGGBB.');
    throw new Error(`'${text}' is not a colour.${advice}`);
  }

  // XAML sets these as it makes the colour: `<Color ScA="1" ScR="0.5"/>`. A channel is kept as a byte.
  /** @internal */
  set scA(value: number) {
    Object.assign(this, { a: fromLinear([value, value, value, value]).a });
  }

  /** @internal */
  set scR(value: number) {
    Object.assign(this, { r: fromLinear([value, value, value, value]).r });
  }

  /** @internal */
  set scG(value: number) {
    Object.assign(this, { g: fromLinear([value, value, value, value]).g });
  }

  /** @internal */
  set scB(value: number) {
    Object.assign(this, { b: fromLinear([value, value, value, value]).b });
  }

  toUInt32(): number {
    return ((this.a << 24) | (this.r << 16) | (this.g << 8) | this.b) >>> 0;
  }

  equals(other: Color): boolean {
    return this.toUInt32() === other.toUInt32();
  }

  toString(): string {
    return `#${this.toUInt32().toString(16).toUpperCase().padStart(8, '0')}`;
  }
}

/** scRGB channels are linear in light, and sRGB's are not. */
export function fromLinear(channels: readonly number[]): Color {
  const toByte = (value: number): number => Math.round(Math.min(Math.max(value, 0), 1) * 255);
  const encode = (value: number): number => (value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055);
  const alpha = channels.length === 4 ? channels[0]! : 1;
  return new Color(toByte(alpha), ...channels.slice(-3).map((value) => toByte(encode(value))));
}

export function cssColor({ a, r, g, b }: Color, opacity = 1): string {
  const alpha = (a / 255) * opacity;
  return alpha >= 1 ? `rgb(${r},${g},${b})` : `rgba(${r},${g},${b},${alpha})`;
}
