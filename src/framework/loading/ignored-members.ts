import { attachedProperty, type DependencyProperty } from '../../properties/index.js';
import { RoutedEvent } from '../events/routed-event.js';
import { LogicalElement } from '../elements/logical-element.js';

/** What a setter of a member that Xamlet ignores is given to set. */
export const ignoredProperty: DependencyProperty = attachedProperty(LogicalElement, 'Ignored', Object);

/** The same for an EventSetter or an EventTrigger. Nothing raises it. */
export const ignoredEvent: RoutedEvent = /* @__PURE__ */ new RoutedEvent('Ignored', 'Direct');
