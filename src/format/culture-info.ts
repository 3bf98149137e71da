import { cached } from './cached.js';

const cultures: Record<string, CultureInfo> = {};
let current: CultureInfo | undefined;
let currentUI: CultureInfo | undefined;

/** A language and region, which decides how numbers and dates are written. Equal names give the same instance. */
export class CultureInfo {
  private constructor(
    /** The language tag, such as `de-DE`; empty for the invariant culture. */
    readonly name: string,
  ) {}

  /** The culture of a language tag in any letter case. Throws if the tag is malformed. */
  static get(name: string): CultureInfo {
    const tag = name && canonicalTag(name);
    return (cultures[tag] ??= new CultureInfo(tag));
  }

  /** The culture that XAML text names. */
  static parse(text: string): CultureInfo {
    return CultureInfo.get(text.trim());
  }

  /** The culture of no country, for text that programs read. */
  static get invariantCulture(): CultureInfo {
    return CultureInfo.get('');
  }

  /** The user's culture for numbers and dates; at first, the runtime's locale. */
  static get currentCulture(): CultureInfo {
    return (current ??= runtimeCulture());
  }

  static set currentCulture(culture: CultureInfo) {
    current = culture;
  }

  /** The user's culture for translated text; at first, the runtime's locale. */
  static get currentUICulture(): CultureInfo {
    return (currentUI ??= runtimeCulture());
  }

  static set currentUICulture(culture: CultureInfo) {
    currentUI = culture;
  }

  toString(): string {
    return this.name;
  }
}

const canonicalTag = /* @__PURE__ */ cached((name) => {
  try {
    return new Intl.Locale(name).baseName;
  } catch {
    throw new Error(`'${name}' is not a culture name.`);
  }
});

function runtimeCulture(): CultureInfo {
  return CultureInfo.get(new Intl.NumberFormat().resolvedOptions().locale);
}
