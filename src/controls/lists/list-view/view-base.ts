import { FrameworkContentElement } from '../../../framework/index.js';
import type { ListViewItem } from './list-view-item.js';

/** How a ListView shows its items. */
export abstract class ViewBase extends FrameworkContentElement {
  /** The key of the style that the list has while it has no other. */
  get defaultStyleKey(): unknown {
    return null;
  }

  /** The same for the containers of its items. */
  get itemContainerDefaultStyleKey(): unknown {
    return null;
  }

  /** Readies the container of an item. */
  prepareItem?(container: ListViewItem): void;
}
