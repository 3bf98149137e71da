export {
  batch,
  type CollectionChange,
  computed,
  observable,
  ObservableCollection,
  propertyChanged,
  resetToDefaults,
  type Subscription,
  watch,
} from '../reactive/index.js';
export { type Command, command, type CommandOptions, type RelayCommand } from './command.js';
