export { computed, observable } from './decorators.js';
export { resetToDefaults } from './defaults.js';
export { EchoGuard } from './echo-guard.js';
export { activeReader, batch, Computed, isTracking, Notifier, Signal, untracked, Watcher } from './graph.js';
export { type CollectionChange, ObservableCollection, shownItems, spliceArray } from './observable-collection.js';
export { announceInput, type PendingInput, pendingInputs, RefusedValueError, signalsReadBy } from './pending-input.js';
export { propertyChanged, trackPlainObject } from './property-changed.js';
export { disposeAll, disposeKey, isDisposable, Listeners, type Subscription, subscription } from './subscription.js';
export { Reaction, watch } from './watch.js';
