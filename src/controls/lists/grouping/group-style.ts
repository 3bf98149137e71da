import {
  $themeStyle,
  type CollectionViewGroup,
  DataTemplate,
  DataTemplateSelector,
  ItemsPanelTemplate,
  Style,
  StyleSelector,
} from '../../../framework/index.js';
import { integerType, type XamlDescription } from '../../../properties/index.js';
import { $rawItems, type ObservableCollection } from '../../../reactive/index.js';
import { $hostGroups, $panelFor } from '../../internals.js';
import type { ContainerHost, ContainerSource } from '../container-host.js';
import type { ItemsControl } from '../items-control.js';
import type { Panel } from '../../panels/panel.js';
import { GroupItem } from './group-item.js';
import { GroupedItems } from './grouped-items.js';

/** How one level of groups is shown. */
export class GroupStyle {
  static readonly xaml: XamlDescription = {
    members: {
      Panel: ItemsPanelTemplate,
      ContainerStyle: Style,
      ContainerStyleSelector: StyleSelector,
      HeaderTemplate: DataTemplate,
      HeaderTemplateSelector: DataTemplateSelector,
      HeaderStringFormat: String,
      HidesIfEmpty: Boolean,
      AlternationCount: integerType,
    },
  };

  static readonly default: GroupStyle = new GroupStyle();

  /** The panel of the groups at this level. The items themselves are in the list's ItemsPanel. */
  panel: ItemsPanelTemplate | null = null;
  containerStyle: Style | null = null;
  containerStyleSelector: StyleSelector | null = null;
  headerTemplate: DataTemplate | null = null;
  headerTemplateSelector: DataTemplateSelector | null = null;
  headerStringFormat = '';
  hidesIfEmpty = false;
  alternationCount = 0;

  /** @internal */
  [$panelFor](list: ItemsControl): ItemsPanelTemplate {
    return groupPanelOf(groupStyleAt(list, null, 0));
  }

  /** @internal */
  [$hostGroups](
    panel: Panel,
    groups: ObservableCollection<CollectionViewGroup>,
    items: ContainerSource,
  ): ContainerHost {
    return new GroupedItems(panel, groups, items);
  }
}

/** Chooses the style for the groups inside a group, or with null for those at the top. Null leaves it to the list's GroupStyle. */
export abstract class GroupStyleSelector {
  abstract selectGroupStyle(group: CollectionViewGroup | null, level: number): GroupStyle | null;

  /** @internal */
  [$panelFor](list: ItemsControl): ItemsPanelTemplate {
    return GroupStyle.default[$panelFor](list);
  }

  /** @internal */
  [$hostGroups](
    panel: Panel,
    groups: ObservableCollection<CollectionViewGroup>,
    items: ContainerSource,
  ): ContainerHost {
    return GroupStyle.default[$hostGroups](panel, groups, items);
  }
}

/** The last of a list's styles also serves the levels below it. */
export function groupStyleAt(list: ItemsControl, parent: CollectionViewGroup | null, level: number): GroupStyle {
  const styles = list.groupStyle[$rawItems];
  return (
    list.groupStyleSelector?.selectGroupStyle(parent, level) ?? styles[level] ?? styles.at(-1) ?? GroupStyle.default
  );
}

export function groupPanelOf({ panel }: GroupStyle): ItemsPanelTemplate {
  return panel ?? (GroupItem[$themeStyle]()!.resources.get('groupPanel') as ItemsPanelTemplate);
}
