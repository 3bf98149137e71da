import {
  type CollectionView,
  type CollectionViewGroup,
  defaultViews,
  type ItemsPanelTemplate,
} from '../../framework/index.js';
import { interfaceType, type ValueType } from '../../properties/index.js';
import type { ObservableCollection } from '../../reactive/index.js';
import type { $panelFor } from '../internals.js';
import { $hostGroups } from '../internals.js';
import type { Panel } from '../panels/panel.js';
import type { ContainerHost, ContainerSource } from './container-host.js';
import type { ItemsControl } from './items-control.js';

/** What shows the groups of a view: a GroupStyle, or a selector of them. It brings the code for that with it. */
export interface GroupPresentation {
  /** The panel for the top-level groups. */
  [$panelFor](list: ItemsControl): ItemsPanelTemplate;
  [$hostGroups](panel: Panel, groups: ObservableCollection<CollectionViewGroup>, items: ContainerSource): ContainerHost;
}

export const groupPresentationType: ValueType<GroupPresentation | null> = interfaceType<GroupPresentation>(
  'GroupStyle',
  $hostGroups,
);

export interface ShownGroups {
  readonly presentation: GroupPresentation;
  readonly groups: ObservableCollection<CollectionViewGroup>;
}

/** The groups that a list is to show, tracked. It needs both a grouped view and a style for them. */
export function groupingOf(list: ItemsControl): ShownGroups | undefined {
  const presentation = list.groupStyleSelector ?? list.groupStyle.toArray()[0];
  const source = presentation && list.itemsSource;
  const groups = source && ((defaultViews.existing(Object(source)) ?? source) as Partial<CollectionView>).groups;
  return groups ? { presentation, groups } : undefined;
}
