import { FontFamily, type FontStretch, type FontStyle, type FontWeight } from '../../media/index.js';

/** One face of a font family. */
export class FamilyTypeface {
  constructor(
    public style: FontStyle = 'Normal',
    public weight: FontWeight = 'Normal',
    public stretch: FontStretch = 'Normal',
  ) {}
}

/** A family that every device has, or else gets from Xamlet. A browser slants or thickens any face. */
class SystemFontFamily extends FontFamily {
  readonly familyTypefaces: readonly FamilyTypeface[] = (['Normal', 'Bold'] as const).flatMap((weight) => [
    new FamilyTypeface('Normal', weight),
    new FamilyTypeface('Italic', weight),
  ]);
}

/** A page is not told which fonts are installed, so these are the four that it can count on. */
export const Fonts: { readonly systemFontFamilies: readonly FontFamily[] } = {
  systemFontFamilies: ['Arial', 'Courier New', 'Segoe UI', 'Times New Roman'].map((name) => new SystemFontFamily(name)),
};
