import { requirePlatform } from '../platform.js';

/** The clipboard. A browser may ask before it lets a page read it, so every call returns a promise. */
export class Clipboard {
  static getText(): Promise<string> {
    return requirePlatform().clipboard.readText();
  }

  static setText(text: string): Promise<void> {
    return requirePlatform().clipboard.writeText(text);
  }

  static async containsText(): Promise<boolean> {
    return (await Clipboard.getText()) !== '';
  }

  static clear(): Promise<void> {
    return Clipboard.setText('');
  }
}
