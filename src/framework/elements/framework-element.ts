import { Rect, Size, Thickness, Transform } from '../../media/index.js';
import {
  attachedProperty,
  dependencyProperty,
  type DependencyProperty,
  lengthType,
  nullable,
  readOnlyProperty,
} from '../../properties/index.js';
import { RoutedEvent, RoutedEventArgs } from '../events/routed-event.js';
import { type Cursor, Cursors } from '../input/cursors.js';
import { describeInputScope } from '../input/input-scopes.js';
import {
  $arrangeCore,
  $arrangement,
  $clipsToSlot,
  $coordinateDirection,
  $discardTemplate,
  $followSlot,
  $hasHandlerFor,
  $isMirrored,
  $measureCore,
  $renderSizeChanged,
  $setTemplateChild,
  $styling,
  $templateChild,
  $templateToApply,
  $viewHost,
  $visualChildren,
  $visualParent,
} from '../internals.js';
import { FrameLayout } from '../layout/frame-layout.js';
import { FlowDirection, HorizontalAlignment, VerticalAlignment } from '../layout/layout-enums.js';
import { layoutQueue } from '../layout/layout-queue.js';
import { isAutoOrSize, isFiniteSize, isSizeLimit } from '../layout/lengths.js';
import { addDescriber, type Describer } from '../rendering/semantics.js';
import { ElementStyling, restyle } from '../styling/element-styling.js';
import { Style } from '../styling/style.js';
import type { FrameworkTemplate } from '../styling/templates.js';
import { isHeldBack } from '../tree/runaway.js';
import { UIElement } from './ui-element.js';

const SIZE = { default: NaN, affects: 'measure', validate: isAutoOrSize } as const;
const MINIMUM = { affects: 'measure', validate: isFiniteSize } as const;
const MAXIMUM = { default: Infinity, affects: 'measure', validate: isSizeLimit } as const;

const describeScope: Describer = (element) => describeInputScope(element.getValue(FrameworkElement.inputScopeProperty));

export class SizeChangedEventArgs extends RoutedEventArgs {
  constructor(
    readonly previousSize: Size,
    readonly newSize: Size,
  ) {
    super(FrameworkElement.sizeChangedEvent);
  }

  get widthChanged(): boolean {
    return this.previousSize.width !== this.newSize.width;
  }

  get heightChanged(): boolean {
    return this.previousSize.height !== this.newSize.height;
  }
}

export class RequestBringIntoViewEventArgs extends RoutedEventArgs {
  constructor(
    readonly targetObject: FrameworkElement,
    /** The part to show, in the target's coordinates. Undefined for all of it. */
    readonly targetRect: Rect | undefined,
  ) {
    super(FrameworkElement.requestBringIntoViewEvent);
  }
}

/** The base of panels, shapes and controls: an element with a size, a margin, an alignment and perhaps a template. */
export class FrameworkElement extends UIElement {
  static readonly widthProperty = dependencyProperty(this, 'Width', lengthType, SIZE);
  static readonly heightProperty = dependencyProperty(this, 'Height', lengthType, SIZE);
  static readonly minWidthProperty = dependencyProperty(this, 'MinWidth', lengthType, MINIMUM);
  static readonly minHeightProperty = dependencyProperty(this, 'MinHeight', lengthType, MINIMUM);
  static readonly maxWidthProperty = dependencyProperty(this, 'MaxWidth', lengthType, MAXIMUM);
  static readonly maxHeightProperty = dependencyProperty(this, 'MaxHeight', lengthType, MAXIMUM);
  static readonly marginProperty = dependencyProperty(this, 'Margin', Thickness, {
    default: Thickness.zero,
    affects: 'measure',
    validate: ({ horizontal, vertical }) => Number.isFinite(horizontal + vertical) || 'finite numbers',
  });
  static readonly horizontalAlignmentProperty = dependencyProperty(this, 'HorizontalAlignment', HorizontalAlignment, {
    default: 'Stretch',
    affects: 'arrange',
  });
  static readonly verticalAlignmentProperty = dependencyProperty(this, 'VerticalAlignment', VerticalAlignment, {
    default: 'Stretch',
    affects: 'arrange',
  });
  static readonly layoutTransformProperty = dependencyProperty(this, 'LayoutTransform', Transform, {
    affects: 'measure',
  });
  static readonly useLayoutRoundingProperty = dependencyProperty(this, 'UseLayoutRounding', Boolean, {
    inherits: true,
    affects: 'measure',
  });
  static readonly flowDirectionProperty = dependencyProperty(this, 'FlowDirection', FlowDirection, {
    inherits: true,
    affects: 'arrange',
    changed: (element) => element[$visualChildren].forEach((child) => child.invalidateArrange()),
  });
  static readonly cursorProperty = dependencyProperty(this, 'Cursor', nullable(Cursors), { affects: 'render' });
  static readonly focusVisualStyleProperty = dependencyProperty(this, 'FocusVisualStyle', Style, { affects: 'render' });
  static readonly inputScopeProperty: DependencyProperty<string> = attachedProperty(this, 'InputScope', String, {
    changed: (element) => addDescriber(element, describeScope),
  }).addOwner(this);
  static readonly actualWidthProperty = readOnlyProperty(this, 'ActualWidth', Number, {
    compute: (element) => element[$arrangement].size.width,
  }).property;
  static readonly actualHeightProperty = readOnlyProperty(this, 'ActualHeight', Number, {
    compute: (element) => element[$arrangement].size.height,
  }).property;

  static readonly sizeChangedEvent = new RoutedEvent<SizeChangedEventArgs>('SizeChanged', 'Direct');
  static readonly requestBringIntoViewEvent = new RoutedEvent<RequestBringIntoViewEventArgs>(
    'RequestBringIntoView',
    'Bubble',
  );

  /** NaN, or `Auto` in XAML, leaves the width to layout. The same goes for the height. */
  declare width: number;
  declare height: number;
  declare minWidth: number;
  declare minHeight: number;
  declare maxWidth: number;
  declare maxHeight: number;
  declare margin: Thickness;
  declare horizontalAlignment: HorizontalAlignment;
  declare verticalAlignment: VerticalAlignment;
  /** A transform that layout makes room for, unlike `renderTransform`. */
  declare layoutTransform: Transform | null;
  declare useLayoutRounding: boolean;
  declare flowDirection: FlowDirection;
  declare cursor: Cursor | null;
  /** The style of a Control that takes the place of the focus ring. Null turns the ring off. */
  declare focusVisualStyle: Style | null;
  /** @internal Chooses the on-screen keyboard. */
  declare inputScope: string;
  declare readonly actualWidth: number;
  declare readonly actualHeight: number;

  readonly #frame = new FrameLayout(this);
  /** @internal The root of the applied template. */
  [$templateChild]: UIElement | undefined = undefined;

  /** Builds the template now, and not at the next measure. Returns whether there was one to build. */
  applyTemplate(): boolean {
    if (!this[$viewHost]) restyle(this);
    const template = this[$templateChild] ? undefined : this[$templateToApply]?.();
    if (!template?.hasContent || isHeldBack(this, template)) return false;
    ElementStyling.of(this).applyTemplate(template, (root) => this[$setTemplateChild](root));
    this.onApplyTemplate();
    return true;
  }

  /** Scrolls every ScrollViewer around the element until it, or the given part of it, can be seen. */
  bringIntoView(targetRect?: Rect): void {
    this.raiseEvent(new RequestBringIntoViewEventArgs(this, targetRect));
  }

  /** Measures the children and returns the size that the content needs, without the margin. */
  protected measureOverride(availableSize: Size): Size {
    const child = this[$templateChild];
    child?.measure(availableSize);
    return child?.desiredSize ?? Size.zero;
  }

  /** Arranges the children and returns the size that the element takes, which is usually `finalSize`. */
  protected arrangeOverride(finalSize: Size): Size {
    this[$templateChild]?.arrange(Rect.fromSize(finalSize));
    return finalSize;
  }

  /** Runs when a template has been built. Find its parts here, with `getTemplateChild`. */
  protected onApplyTemplate(): void {}

  /** The part of the applied template that has this name, or null. */
  protected getTemplateChild<T = FrameworkElement>(name: string): T | null {
    return (this[$styling]?.templateNames?.get(name) as T | undefined) ?? null;
  }

  /** @internal */
  protected [$templateToApply]?(): FrameworkTemplate | null;

  /** @internal */
  protected [$setTemplateChild](child: UIElement): void {
    this.addVisualChild(child);
    this[$templateChild] = child;
  }

  /** @internal */
  protected [$discardTemplate](): void {
    const child = this[$templateChild];
    this[$templateChild] = undefined;
    if (child) this.removeVisualChild(child);
    this[$styling]?.discardTemplate();
    this.invalidateMeasure();
  }

  /** @internal The way that x runs in the coordinates of its children. */
  get [$coordinateDirection](): FlowDirection {
    return this.flowDirection;
  }

  /** @internal Whether its flow direction differs from that of what it is drawn in. */
  get [$isMirrored](): boolean {
    const parent = this[$visualParent];
    const outer =
      parent instanceof FrameworkElement
        ? parent[$coordinateDirection]
        : parent?.getValue(FrameworkElement.flowDirectionProperty);
    return this.flowDirection !== (outer ?? 'LeftToRight');
  }

  /** @internal Whether content that is larger than its slot is cut off there. */
  get [$clipsToSlot](): boolean {
    return true;
  }

  /** @internal */
  override [$measureCore](available: Size): Size {
    this.applyTemplate();
    return this.#frame.desiredSizeFor(this.measureOverride(this.#frame.spaceIn(available)), available);
  }

  /** @internal */
  override [$arrangeCore](slot: Rect): void {
    this.#frame.place(this.arrangeOverride(this.#frame.sizeIn(slot)), slot);
  }

  /** @internal */
  override [$followSlot](slot: Rect, previous: Rect): boolean {
    if (!this.#frame.movesWithSlot) return false;
    this[$arrangement].x += slot.x - previous.x;
    this[$arrangement].y += slot.y - previous.y;
    return true;
  }

  /** @internal */
  override [$renderSizeChanged](previous: Size): void {
    const { actualWidthProperty, actualHeightProperty, sizeChangedEvent } = FrameworkElement;
    const store = this.xamletStore;
    if (
      !store.isHeard(actualWidthProperty) &&
      !store.isHeard(actualHeightProperty) &&
      !this[$hasHandlerFor](sizeChangedEvent)
    )
      return;
    layoutQueue.afterLayout(() => {
      const args = new SizeChangedEventArgs(previous, this[$arrangement].size);
      if (args.widthChanged) store.announce(actualWidthProperty, previous.width, args.newSize.width);
      if (args.heightChanged) store.announce(actualHeightProperty, previous.height, args.newSize.height);
      if (args.widthChanged || args.heightChanged) this.raiseEvent(args);
    });
  }

  static {
    this.gotFocusEvent.addClassHandler(
      this,
      (element, args) => args.originalSource === element && element.bringIntoView(),
    );
  }
}
