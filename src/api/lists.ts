export {
  GroupItem,
  GroupStyle,
  GroupStyleSelector,
  ScrollUnit,
  VirtualizationCacheLength,
  VirtualizationCacheLengthUnit,
  VirtualizationMode,
  VirtualizingPanel,
  VirtualizingStackPanel,
} from '../controls/index.js';
