import { $contentChanged } from '../../controls/index.js';
import { UIElement } from '../../framework/index.js';
import type { XamlDescription } from '../../properties/index.js';
import { Block } from './block.js';
import { ContentCollection } from './content-collection.js';

export const HOLDS_BLOCKS: XamlDescription = { content: 'Blocks', members: { Blocks: { listOf: Block } } };

/** Groups blocks, to give them a style or a frame. */
export class Section extends Block {
  static override readonly xaml: XamlDescription = HOLDS_BLOCKS;

  readonly blocks: ContentCollection<Block> = new ContentCollection(this, Block);

  constructor(block?: Block) {
    super();
    if (block) this.blocks.add(block);
  }
}

/** Puts an element between blocks, as wide as the column. */
export class BlockUIContainer extends Block {
  static override readonly xaml: XamlDescription = { content: 'Child', members: { Child: UIElement } };

  #child: UIElement | null = null;

  constructor(child?: UIElement) {
    super();
    if (child) this.child = child;
  }

  get child(): UIElement | null {
    return this.#child;
  }

  set child(child: UIElement | null) {
    if (this.#child) this.removeLogicalChild(this.#child);
    if (child) this.addLogicalChild(child);
    this.#child = child;
    this[$contentChanged](true);
  }
}
