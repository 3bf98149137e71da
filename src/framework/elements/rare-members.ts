// Members of every element that few views use, and so that only those views carry.
import { attachedProperty, type DependencyProperty } from '../../properties/index.js';
import { type DataTransferEventArgs, sourceUpdatedEvent, targetUpdatedEvent } from '../binding/binding-expression.js';
import { RoutedEvent, RoutedEventArgs, type ValueChangedEventArgs } from '../events/routed-event.js';
import { $hasHandlerFor, $raiseValueChanged } from '../internals.js';
import { layoutQueue } from '../layout/layout-queue.js';
import { Feature } from '../loading/feature.js';
import { FrameworkContentElement } from './framework-content-element.js';
import { FrameworkElement } from './framework-element.js';
import { LogicalElement } from './logical-element.js';
import { UIElement } from './ui-element.js';

/** What a setter of a member that Xamlet ignores is given to set. */
export const ignoredProperty: DependencyProperty = attachedProperty(LogicalElement, 'Ignored', Object);

/** The same for an EventSetter or an EventTrigger. Nothing raises it. */
export const ignoredEvent: RoutedEvent = /* @__PURE__ */ new RoutedEvent('Ignored', 'Direct');

declare module './ui-element.js' {
  namespace UIElement {
    export const layoutUpdatedEvent: RoutedEvent;
    export const isMouseDirectlyOverChangedEvent: RoutedEvent<ValueChangedEventArgs<boolean>>;
    export const isMouseCapturedChangedEvent: RoutedEvent<ValueChangedEventArgs<boolean>>;
    export const isMouseCaptureWithinChangedEvent: RoutedEvent<ValueChangedEventArgs<boolean>>;
    export const isKeyboardFocusedChangedEvent: RoutedEvent<ValueChangedEventArgs<boolean>>;
    export const isKeyboardFocusWithinChangedEvent: RoutedEvent<ValueChangedEventArgs<boolean>>;
    export const isHitTestVisibleChangedEvent: RoutedEvent<ValueChangedEventArgs<boolean>>;
    export const focusableChangedEvent: RoutedEvent<ValueChangedEventArgs<boolean>>;
  }
}

declare module './logical-element.js' {
  namespace LogicalElement {
    export const sourceUpdatedEvent: RoutedEvent<DataTransferEventArgs>;
    export const targetUpdatedEvent: RoutedEvent<DataTransferEventArgs>;
  }
}

const WATCHED = [
  'isMouseDirectlyOver',
  'isMouseCaptured',
  'isMouseCaptureWithin',
  'isKeyboardFocused',
  'isKeyboardFocusWithin',
  'isHitTestVisible',
  'focusable',
] as const;

export const changeEvents = new Feature([`(${WATCHED.join('|')})Changed`], () => {
  for (const key of WATCHED) {
    const property: DependencyProperty<boolean> = UIElement[`${key}Property`];
    const event = new RoutedEvent(`${property.name}Changed`, 'Direct');
    Object.assign(UIElement, { [`${key}ChangedEvent`]: event });
    property.overrideMetadata(UIElement, {
      changed: (element, { oldValue, newValue }) => element[$raiseValueChanged](event as never, oldValue, newValue),
    });
  }
});

export const transferEvents = new Feature(['(Source|Target)Updated'], () => {
  Object.assign(LogicalElement, { sourceUpdatedEvent, targetUpdatedEvent });
});

/** Raised on each shown element that handles it, whenever any layout has settled. */
export const layoutUpdates = new Feature(['LayoutUpdated'], () => {
  const layoutUpdatedEvent = new RoutedEvent('LayoutUpdated', 'Direct');
  const tellers = new WeakMap<UIElement, () => void>();
  Object.assign(UIElement, { layoutUpdatedEvent });
  UIElement.isVisibleProperty.overrideMetadata(UIElement, {
    changed(element, { newValue }) {
      layoutQueue.observers.delete(tellers.get(element)!);
      if (!newValue || !element[$hasHandlerFor](layoutUpdatedEvent)) return;
      tellers.set(element, () => element.raiseEvent(new RoutedEventArgs(layoutUpdatedEvent)));
      layoutQueue.observers.add(tellers.get(element)!);
    },
  });
});

export const forcedCursors = new Feature(['ForceCursor'], () => {
  const forceCursorProperty = attachedProperty(LogicalElement, 'ForceCursor', Boolean).addOwner(LogicalElement);
  Object.assign(LogicalElement, { forceCursorProperty });
});

/** Only a Hyperlink takes the pointer or the focus, but a style for any run of text may set these. */
export const contentElementLooks = new Feature(['Cursor', 'FocusVisualStyle', 'FlowDirection'], () => {
  const { cursorProperty, focusVisualStyleProperty, flowDirectionProperty } = FrameworkElement;
  Object.assign(FrameworkContentElement, { cursorProperty, focusVisualStyleProperty, flowDirectionProperty });
});
