import { type Class, type DependencyObject, integerType, type XamlDescription } from '../../properties/index.js';
import type { LogicalElement } from '../elements/logical-element.js';
import { $describeFailure, $find, $itemBefore, $routeParent, $trackPlace } from '../internals.js';
import { RelativeSourceMode } from './binding-enums.js';

/** An element that shows one item of a list. */
interface ItemsHost {
  [$itemBefore](container: LogicalElement): unknown;
}

/** Finds a binding's source by its place relative to the target. */
export class RelativeSource {
  static readonly xaml: XamlDescription = {
    positional: ['Mode', 'AncestorType', 'AncestorLevel'],
    members: { Mode: RelativeSourceMode, AncestorType: Function, AncestorLevel: integerType },
    essential: ['AncestorType'],
  };
  static readonly self: RelativeSource = new RelativeSource('Self');
  static readonly templatedParent: RelativeSource = new RelativeSource('TemplatedParent');
  static readonly previousData: RelativeSource = new RelativeSource('PreviousData');

  constructor(
    public mode: RelativeSourceMode = 'FindAncestor',
    public ancestorType: Class | null = null,
    /** 1 for the nearest ancestor of the type, 2 for the next. */
    public ancestorLevel: number = 1,
  ) {}

  /** @internal The source, or undefined if there is none. */
  [$find](target: DependencyObject, element: LogicalElement | undefined): unknown {
    if (this.mode === 'Self') return target;
    if (this.mode === 'TemplatedParent') return element?.templatedParent ?? undefined;
    element?.[$trackPlace]();
    let remaining = this.ancestorLevel;
    // For a brush or the like, the element that uses it is the first ancestor.
    let ancestor = element === target && this.mode === 'FindAncestor' ? element[$routeParent] : element;
    for (; ancestor; ancestor = ancestor[$routeParent]) {
      if (this.mode === 'PreviousData') {
        const item = (ancestor[$routeParent] as Partial<ItemsHost> | undefined)?.[$itemBefore]?.(ancestor);
        if (item !== undefined) return item;
      } else if (this.ancestorType && ancestor instanceof this.ancestorType && --remaining === 0) return ancestor;
    }
    return undefined;
  }

  /** @internal */
  [$describeFailure](): string {
    if (this.mode === 'TemplatedParent') return 'The element is not part of a template.';
    if (this.mode === 'PreviousData') return 'The element is not inside an item of a list.';
    if (!this.ancestorType) return 'The RelativeSource needs a Mode or an AncestorType.';
    return `The element has no ancestor ${this.ancestorType.name}${this.ancestorLevel > 1 ? ` at level ${this.ancestorLevel}` : ''}.`;
  }
}
