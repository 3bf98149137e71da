import {
  $drawingOrder,
  $itemBefore,
  $markForFrame,
  $measureCore,
  $ownAppearance,
  $ownSemantics,
  $visualChildren,
  $visualParent,
  type Appearance,
  CHILDREN_CHANGED,
  FrameworkElement,
  type LogicalElement,
  type Semantics,
  UIElement,
} from '../../framework/index.js';
import { Brush, type Size } from '../../media/index.js';
import {
  type AttachedGetter,
  attachedProperty,
  type AttachedSetter,
  dependencyProperty,
  integerType,
  type XamlDescription,
} from '../../properties/index.js';
import { $rawItems } from '../../reactive/index.js';
import { $forgetDrawingOrder, $itemsOwner, $panelSemantics, $showItemsIn } from '../internals.js';
import { UIElementCollection } from './ui-element-collection.js';

/** What a panel needs of the ItemsControl whose items it shows. */
export interface ItemsOwner {
  [$showItemsIn](panel: Panel): void;
  [$itemBefore](container: UIElement): unknown;
  /** What the panel is to a screen reader, where that role cannot be the control's own. */
  [$panelSemantics]?(): Semantics;
}

/** An element that lays out any number of children. Derive from it, with `measureOverride` and `arrangeOverride`. */
export abstract class Panel extends FrameworkElement {
  static override readonly xaml: XamlDescription = {
    content: 'Children',
    members: { Children: { listOf: UIElement } },
  };
  static readonly backgroundProperty = dependencyProperty(this, 'Background', Brush, { affects: 'render' });
  static readonly isItemsHostProperty = dependencyProperty(this, 'IsItemsHost', Boolean, { affects: 'measure' });
  static readonly zIndexProperty = attachedProperty(this, 'ZIndex', integerType, {
    changed(child) {
      if (!(child instanceof UIElement && child[$visualParent] instanceof Panel)) return;
      child[$visualParent][$forgetDrawingOrder]();
      child[$visualParent][$markForFrame](CHILDREN_CHANGED);
    },
  });

  declare static getZIndex: AttachedGetter<number>;
  declare static setZIndex: AttachedSetter<number>;
  /** With none, clicks go through the panel. `Transparent` catches them. */
  declare background: Brush | null;
  declare isItemsHost: boolean;

  readonly children: UIElementCollection = new UIElementCollection(this);
  /** @internal */
  override [$visualChildren]: readonly UIElement[] = this.children[$rawItems];
  /** @internal */
  [$itemsOwner]: ItemsOwner | undefined = undefined;
  #drawingOrder: readonly UIElement[] | undefined;

  /** @internal */
  override get [$drawingOrder](): readonly UIElement[] {
    const zIndex = (child: UIElement): number => child.xamletStore.get(Panel.zIndexProperty);
    const children = this[$visualChildren];
    return (this.#drawingOrder ??= children.some(zIndex)
      ? children.toSorted((a, b) => zIndex(a) - zIndex(b))
      : children);
  }

  /** @internal */
  [$forgetDrawingOrder](): void {
    this.#drawingOrder = undefined;
  }

  /** @internal */
  [$itemBefore](container: UIElement): unknown {
    return this[$itemsOwner]?.[$itemBefore](container);
  }

  /** @internal */
  override [$ownAppearance](): Appearance | undefined {
    const { background } = this;
    return background ? { kind: 'box', background } : undefined;
  }

  /** @internal */
  override [$ownSemantics](): Semantics | undefined {
    return this[$itemsOwner]?.[$panelSemantics]?.();
  }

  /** @internal */
  override [$measureCore](available: Size): Size {
    if (!this[$itemsOwner] && this.templatedParent && this.isItemsHost)
      ownerOf(this.templatedParent)?.[$showItemsIn](this);
    return super[$measureCore](available);
  }
}

function ownerOf(element: LogicalElement | null): ItemsOwner | undefined {
  if (!element) return undefined;
  return $showItemsIn in element ? (element as LogicalElement & ItemsOwner) : ownerOf(element.templatedParent);
}
