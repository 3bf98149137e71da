import { formatValue } from '../../../format/index.js';
import {
  $defaultStyle,
  $itemBefore,
  $ownSemantics,
  $viewHostChanged,
  type CollectionViewGroup,
  type Semantics,
  type UIElement,
} from '../../../framework/index.js';
import { ContentControl } from '../../content/content-control.js';
import { $groupLevel, $groupSemantics, $itemsOwner, $list, $showItemsIn } from '../../internals.js';
import type { ItemsControl } from '../items-control.js';
import type { Panel } from '../../panels/panel.js';
import defaultStyle from './group-item.theme.js';
import type { GroupLevel } from './group-level.js';

/** The container of a group. Its content is the group, and an ItemsPresenter in its template shows the group's items. */
export class GroupItem extends ContentControl {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  /** @internal */
  [$groupLevel]: GroupLevel | undefined = undefined;

  /** @internal The control whose containers its panel holds. */
  get [$list](): ItemsControl | undefined {
    return this[$groupLevel]?.list;
  }

  /** @internal */
  [$showItemsIn](panel: Panel): void {
    panel[$itemsOwner] = this;
    this[$groupLevel]?.open(panel);
  }

  /** @internal */
  [$itemBefore](container: UIElement): unknown {
    return this[$list]?.[$itemBefore](container);
  }

  /** @internal */
  override [$ownSemantics](): Semantics | undefined {
    return (
      this[$groupLevel] &&
      this[$list]![$groupSemantics]?.(formatValue((this.content as CollectionViewGroup).name, undefined, this.language))
    );
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    this[$groupLevel]?.setPaused(!isConnected);
  }

  static {
    this.focusableProperty.overrideMetadata(this, { default: false });
  }
}
