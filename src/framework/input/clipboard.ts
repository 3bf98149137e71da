/** Where the clipboard's text is kept. */
export interface ClipboardDevice {
  readText(): Promise<string>;
  writeText(text: string): Promise<void>;
}

let kept = '';

/** The clipboard. A browser may ask before it lets a page read it, so every call returns a promise. */
export class Clipboard {
  /** @internal With no browser, the text stays in memory. */
  static device: ClipboardDevice = {
    readText: async () => kept,
    writeText: async (text) => void (kept = text),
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
