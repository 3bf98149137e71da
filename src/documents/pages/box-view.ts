import { $area, $contentChanged, Hyperlink, type TextContainer } from '../../controls/index.js';
import {
  $adoptVisual,
  $clipsToSlot,
  $coordinateDirection,
  $isMirrored,
  $markForFrame,
  $ownAppearance,
  $ownSemantics,
  $releaseVisual,
  $replaceVisualChild,
  $treeParent,
  $visualChildren,
  $visualParent,
  type Appearance,
  CHILDREN_CHANGED,
  FrameworkElement,
  layoutQueue,
  type LogicalElement,
  type Semantics,
  UIElement,
} from '../../framework/index.js';
import { Rect, Size, type TextFragment } from '../../media/index.js';
import { type FlowBox, type FlowFragment, unstretched } from '../layout/flow-box.js';
import { semanticsOf } from './box-semantics.js';

/** The link that a fragment of text is in. */
export function linkOf({ style }: TextFragment): Hyperlink | undefined {
  let { element } = style as { element?: LogicalElement | undefined };
  while (element && 'baselineAlignment' in element && !(element instanceof Hyperlink)) element = element[$treeParent];
  return element instanceof Hyperlink ? element : undefined;
}

/** Draws a box's lines, over its background and its border. */
class LinesView extends UIElement {
  fragments: readonly TextFragment[] = [];

  override [$ownAppearance](): Appearance {
    return { kind: 'text', background: null, fragments: this.fragments, rightToLeft: false };
  }
}

/** Shows a box of a document as elements, which the renderer, the pointer and screen readers then know as usual. */
export class BoxView extends FrameworkElement {
  #box: FlowBox | undefined;
  #lines: LinesView | undefined;
  #links: Hyperlink[] = [];

  /** A page that lays itself out, and needs no parent. */
  static standalone(box: FlowBox): BoxView {
    const view = new BoxView();
    view.show(box);
    view.measure(new Size(box.width, box.height));
    view.arrange(new Rect(0, 0, box.width, box.height));
    return view;
  }

  get box(): FlowBox | undefined {
    return this.#box;
  }

  /** The elements of boxes that it has shown before are kept, so that an embedded control keeps the focus. */
  show(box: FlowBox, top = -Infinity, bottom = Infinity): void {
    this.#box = box;
    const spare = new Map(
      this[$visualChildren].flatMap((view) => (view instanceof BoxView ? [[view.#box!.source, view]] : [])),
    );
    const views = box.children
      .filter((child) => reaches(child, top, bottom))
      .map((child) => {
        const view = spare.get(child.source) ?? new BoxView();
        spare.delete(child.source);
        view.show(child, top, bottom);
        return view;
      });

    if (box.fragments.length > 0) {
      (this.#lines ??= new LinesView()).fragments = unstretched(box.fragments.map((each) => this.#inside(each)));
      this.#lines.invalidateVisual();
    } else this.#lines = undefined;
    this.#links = [...new Set(box.fragments.flatMap((each) => linkOf(each) ?? []))];
    this.#setChildren([
      ...(this.#lines ? [this.#lines] : []),
      ...this.#links.map(({ [$area]: area }) => area),
      ...box.elements.map(({ element }) => element),
      ...views,
    ]);
    this.invalidateMeasure();
    this.invalidateVisual();
  }

  protected override measureOverride(): Size {
    const box = this.#box;
    if (!box) return Size.zero;
    for (const child of this[$visualChildren]) if (child instanceof BoxView) child.measure(Size.infinite);
    for (const { element, space, desired } of box.elements) {
      if (element[$visualParent] !== this) continue;
      element.measure(space);
      if (element.parent && !element.desiredSize.equals(desired))
        layoutQueue.afterLayout(() => (box.source as Partial<TextContainer>)[$contentChanged]?.(true));
    }
    return new Size(box.width, box.height);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const box = this.#box;
    if (!box) return finalSize;
    const slotOf = ({ x, y, width, height }: Pick<Rect, 'x' | 'y' | 'width' | 'height'>): Rect =>
      new Rect(x - box.x, y - box.y, width, height);
    this.#lines?.arrange(slotOf(box));
    for (const child of this[$visualChildren]) if (child instanceof BoxView) child.arrange(slotOf(child.#box!));
    for (const placed of box.elements)
      if (placed.element[$visualParent] === this) placed.element.arrange(slotOf(placed));
    for (const { [$area]: area } of this.#links) if (area[$visualParent] === this) area.cover(this.#lines!.fragments);
    return finalSize;
  }

  override [$ownAppearance](): Appearance | undefined {
    return this.#box?.paint;
  }

  override [$ownSemantics](): Semantics | undefined {
    return this.#box && semanticsOf(this.#box);
  }

  /** Layout has already turned what runs from the right. */
  override get [$coordinateDirection](): 'LeftToRight' {
    return 'LeftToRight';
  }

  override get [$isMirrored](): boolean {
    const parent = this[$visualParent];
    return parent instanceof FrameworkElement && parent[$coordinateDirection] === 'RightToLeft';
  }

  override get [$clipsToSlot](): boolean {
    return false;
  }

  #inside(fragment: FlowFragment): FlowFragment {
    const { x, y } = this.#box!;
    return { ...fragment, x: fragment.x - x, baseline: fragment.baseline - y };
  }

  #setChildren(children: readonly UIElement[]): void {
    const before = this[$visualChildren];
    if (before.length === children.length && before.every((child, index) => child === children[index])) return;
    const staying = new Set(children);
    this[$visualChildren] = children;
    for (const child of before) if (!staying.has(child)) this[$releaseVisual](child);
    for (const child of children) {
      if (child[$visualParent] === this) continue;
      // An embedded element can be on one page only, and the last to show it has it.
      child[$visualParent]?.[$replaceVisualChild](child, null);
      this[$adoptVisual](child);
    }
    this[$markForFrame](CHILDREN_CHANGED);
  }
}

/** A cell that spans rows and a floater may reach below the box that holds them. */
function reaches(box: FlowBox, top: number, bottom: number): boolean {
  return box.y <= bottom && (box.bottom >= top || box.children.some((child) => reaches(child, top, bottom)));
}
