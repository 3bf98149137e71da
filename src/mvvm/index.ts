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
export * from './commands/command.js';
export * from './commands/composite-command.js';
export * from './commands/worker-task.js';
export * from './dialogs/dialog-view-model.js';
export * from './dialogs/dialogs.js';
export * from './dialogs/list-selector.js';
export * from './editing/conflict.js';
export * from './editing/edit-session.js';
export * from './editing/envelope.js';
export * from './editing/http-store.js';
export * from './editing/record-store.js';
export * from './editing/record-watchers.js';
export { contentBlob } from './files/file-content.js';
export * from './files/file-dialogs.js';
export * from './files/file-names.js';
export * from './files/folder-watcher.js';
export * from './internals.js';
export * from './messages/messenger.js';
export * from './messages/view-model-event.js';
export * from './messages/view-service.js';
export * from './models/choice.js';
export * from './models/member-node.js';
export * from './models/mirrored-collection.js';
export * from './models/owned-collection.js';
export * from './models/property-reference.js';
export * from './navigation/navigation-history.js';
export * from './navigation/page-navigator.js';
export type { Route, Routes } from './navigation/routes.js';
export * from './services/container.js';
export * from './services/platform.js';
export * from './services/view-model-locator.js';
export * from './validation/input-errors.js';
export * from './validation/observable-validator.js';
export * from './validation/rules.js';
