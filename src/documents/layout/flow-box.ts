import type { LogicalElement, UIElement } from '../../framework/index.js';
import { type BoxPaint, type Brush, CornerRadius, type Size, type TextFragment, Thickness } from '../../media/index.js';

/** Text in one style on one line of a paragraph. */
export interface FlowFragment extends TextFragment {
  x: number;
  /** What justification has added to each of its spaces. Its width includes that. */
  readonly spacing: number;
}

/** An embedded element and its slot. */
export interface PlacedElement {
  readonly element: UIElement;
  /** What it was measured in, and what it asked for then. */
  readonly space: Size;
  readonly desired: Size;
  x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

const NONE: readonly never[] = [];

/**
 * What layout makes of a part of a document, on one page and in one column. The screen, the printer and the files all
 * draw these. Every position is in the page's coordinates.
 */
export class FlowBox {
  y = NaN;
  height = 0;
  /** It has no top or bottom where its element goes on over a break. */
  border = Thickness.zero;
  children: readonly FlowBox[] = NONE;
  fragments: readonly FlowFragment[] = NONE;
  elements: readonly PlacedElement[] = NONE;
  /** Of its first line. */
  baseline = NaN;
  /** Set for a bullet or a rule, which is no part of its source's own look. */
  ornament: BoxPaint | undefined = undefined;

  constructor(
    readonly source: LogicalElement,
    public x: number,
    public width: number,
  ) {}

  get bottom(): number {
    return this.y + this.height;
  }

  /** Its background and border, which are read when it is drawn. */
  get paint(): BoxPaint | undefined {
    if (this.ornament) return this.ornament;
    const { background = null, borderBrush } = this.source as { background?: Brush | null; borderBrush?: Brush | null };
    const thickness = this.border;
    if (!borderBrush || thickness.horizontal + thickness.vertical === 0)
      return background ? { kind: 'box', background } : undefined;
    return { kind: 'box', background, border: { brush: borderBrush, thickness, radius: CornerRadius.zero } };
  }

  add(child: FlowBox): void {
    if (this.children === NONE) this.children = [child];
    else (this.children as FlowBox[]).push(child);
  }

  /** Itself and all inside it, in reading order. */
  *walk(): Generator<FlowBox> {
    yield this;
    for (const child of this.children) yield* child.walk();
  }

  /** Layout always runs from the left. This turns what it has made around, for content that runs the other way. */
  mirrorContent(axis = 2 * this.x + this.width): void {
    for (const part of [...this.fragments, ...this.elements, ...this.children]) part.x = axis - part.x - part.width;
    const { left, top, right, bottom } = this.border;
    if (left !== right) this.border = new Thickness(right, top, left, bottom);
    for (const child of this.children) child.mirrorContent(axis);
  }
}

/** Fragments for a device that cannot stretch spaces: each word of a justified line is placed by itself. */
export function unstretched(fragments: readonly FlowFragment[]): TextFragment[] {
  return fragments.flatMap((fragment): TextFragment | TextFragment[] => {
    const { text, style, spacing, baseline } = fragment;
    if (!spacing) return fragment;
    let { x } = fragment;
    return text.split(/(?<= )/).map((word) => {
      const width = widthOf(word, fragment);
      return { text: word, style, x: (x += width) - width, baseline, width };
    });
  });
}

/** The width that a part of a fragment's text has there. */
export function widthOf(part: string, { style, spacing = 0 }: TextFragment & { readonly spacing?: number }): number {
  return part ? style.font.measure(part) + spacing * (part.split(' ').length - 1) : 0;
}
