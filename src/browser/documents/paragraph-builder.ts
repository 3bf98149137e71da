import { $plainText, Hyperlink, type Inline, LineBreak, Run } from '../../controls/index.js';
import { type Block, type ContentCollection, Paragraph } from '../../documents/index.js';
import { $rawItems } from '../../reactive/index.js';
import type { Look } from './html-look.js';

/**
 * Gathers the inline content of HTML into paragraphs. A space or a break waits for what follows it, since HTML shows
 * neither at the end of a block.
 */
export class ParagraphBuilder {
  #paragraph: Paragraph | undefined;
  #space: Look | undefined;
  #hasBreak = false;
  #isAtLineStart = true;

  constructor(readonly blocks: ContentCollection<Block>) {}

  addText(text: string, look: Look): void {
    for (const [index, line] of (look.keepsLines ? text.split('\n') : [text]).entries()) {
      if (index > 0) this.addBreak(look);
      const spaced = look.keepsSpaces ? line : line.replaceAll(/[ \t\n\f\r]+/g, ' ');
      const words = look.keepsSpaces ? line : spaced.replaceAll(/^ | $/g, '');
      if (spaced !== words && spaced.startsWith(' ')) this.#space ??= look;
      if (words) this.add(runOf(words, look), look);
      if (spaced !== words && spaced.endsWith(' ')) this.#space ??= look;
    }
  }

  addBreak(look: Look): void {
    this.open(look);
    if (this.#hasBreak) this.#put(new LineBreak(), look);
    this.#hasBreak = this.#isAtLineStart = true;
  }

  add(inline: Inline, look: Look): void {
    this.open(look);
    if (this.#hasBreak) this.#put(new LineBreak(), look);
    if (this.#space && !this.#isAtLineStart) this.#put(runOf(' ', this.#space), this.#space);
    this.#put(inline, look);
    this.#space = undefined;
    this.#hasBreak = this.#isAtLineStart = false;
  }

  /** Starts a paragraph, unless one is open. */
  open(look: Look): void {
    if (!this.#paragraph) this.blocks.add((this.#paragraph = Object.assign(new Paragraph(), look.paragraph)));
  }

  close(): void {
    // Word keeps a blank line open with a no-break space.
    if (this.#paragraph?.[$plainText] === '\u00A0') this.#paragraph.inlines.clear();
    this.#paragraph = this.#space = undefined;
    this.#hasBreak = false;
    this.#isAtLineStart = true;
  }

  #put(inline: Inline, { link }: Look): void {
    const { inlines } = this.#paragraph!;
    const last = inlines[$rawItems].at(-1);
    if (!link) inlines.add(inline);
    else if (last instanceof Hyperlink && last.navigateUri === link) last.inlines.add(inline);
    else inlines.add(Object.assign(new Hyperlink(inline), { navigateUri: link }));
  }
}

const runOf = (text: string, { run }: Look): Run => Object.assign(new Run(text), run);
