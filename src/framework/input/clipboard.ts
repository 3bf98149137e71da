/** Where the clipboard's text is kept. */
export interface ClipboardDevice {
  readText(): Promise<string>;
  /** `html` is the same content with its formatting. */
  writeText(text: string, html?: string): Promise<void>;
  /** Both at once, since a browser may ask the person at each reading. A format that is not there is empty. */
  readFormats(): Promise<{ text: string; html: string }>;
}

let kept = { text: '', html: '' };

/** The clipboard. A browser may ask before it lets a page read it, so every call returns a promise. */
export class Clipboard {
  /** @internal With no browser, the text stays in memory. */
  static device: ClipboardDevice = {
    readText: async () => kept.text,
    writeText: async (text, html = '') => void (kept = { text, html }),
    readFormats: async () => kept,
  };

  static getText(): Promise<string> {
    return Clipboard.device.readText();
  }

  static setText(text: string): Promise<void> {
    return Clipboard.device.writeText(text);
  }

  static async containsText(): Promise<boolean> {
    return (await Clipboard.getText()) !== '';
  }

  static clear(): Promise<void> {
    return Clipboard.setText('');
  }
}
