import { $ownSemantics, $styleKey, type Semantics } from '../../framework/index.js';
import { ContentPresenter } from '../content/content-presenter.js';
import { $isItemContainer } from '../internals.js';

/** The container of an item in a plain ItemsControl. */
export class ItemPresenter extends ContentPresenter {
  protected override get [$isItemContainer](): boolean {
    return true;
  }

  override get [$styleKey](): typeof ContentPresenter {
    return ContentPresenter;
  }

  /** Having a role gives each row a node of its own, so that moving a row is one write to the page. */
  override [$ownSemantics](): Semantics {
    return { role: 'none' };
  }
}
