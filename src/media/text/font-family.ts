/** A font family, or several separated by commas, of which the first that exists is used. */
export class FontFamily {
  constructor(readonly source: string = 'Segoe UI') {}

  static parse(text: string): FontFamily {
    return new FontFamily(text.trim());
  }

  equals(other: FontFamily): boolean {
    return this.source === other.source;
  }

  toString(): string {
    return this.source;
  }
}
