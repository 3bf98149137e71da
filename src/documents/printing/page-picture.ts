import { $box, checkedWebAddress, type ElementTextStyle, type Hyperlink } from '../../controls/index.js';
import {
  $arrangement,
  $ownAppearance,
  type LogicalElement,
  type UIElement,
  visualSvg,
  warnOnce,
} from '../../framework/index.js';
import {
  $paint,
  type BoxPaint,
  boxFigures,
  type Brush,
  decorationLines,
  figuresSvg,
  Matrix,
  matrixText,
  Point,
  Rect,
  type Size,
  svg,
  type SvgNode,
  type TextFragment,
} from '../../media/index.js';
import { FlowDocument } from '../flow/flow-document.js';
import { $isAsShown } from '../internals.js';
import type { FlowBox, FlowFragment } from '../layout/flow-box.js';
import { linkOf } from '../pages/box-view.js';
import type { DocumentPage } from '../pages/document-paginator.js';
import { FixedPage } from '../pages/fixed-document.js';
import { eachVisual, whileArranged } from '../pages/page-text.js';

export interface PageLink {
  readonly rect: Rect;
  /** A web address, or `#` and the name of an element of the document. */
  readonly uri: string;
}

/** A page as vector graphics, from which it is printed and written to files. */
export class PagePicture {
  readonly nodes: SvgNode[] = [];
  readonly defs: SvgNode[] = [];
  readonly links: PageLink[] = [];
  /** Where each named element starts. */
  readonly places = new Map<string, Point>();
  readonly size: Size;
  /** A colour of text that the document has only from the view around it, whose theme may be a dark one. */
  #borrowedInk: Brush | null | undefined;

  constructor(page: DocumentPage) {
    this.size = page.size;
    if (page[$box]) {
      const document = page[$box].source as FlowDocument;
      if (document.getValueSource(FlowDocument.foregroundProperty) === 'Inherited')
        this.#borrowedInk = document.foreground;
      this.#drawBox(page[$box]);
    } else if (page[$isAsShown]) this.#drawShown(page.visual);
    else
      whileArranged(page.visual, page.size, Rect.fromSize(page.size), () =>
        this.#drawElement(page.visual, Matrix.identity),
      );
  }

  #drawBox(box: FlowBox): void {
    const { paint } = box;
    if (paint) this.#drawFrame(paint, box);
    this.#name(box.source, box.x, box.y);
    for (const fragment of box.fragments) this.#drawText(fragment);
    for (const { element, space, x, y, width, height } of box.elements)
      whileArranged(element, space, new Rect(x, y, width, height), () => this.#drawElement(element, Matrix.identity));
    for (const child of box.children) this.#drawBox(child);
  }

  #drawFrame(paint: BoxPaint, { x, y, width, height }: FlowBox): void {
    const bounds = new Rect(x, y, width, height);
    const { background, border } = paint;
    if (border?.radius.topLeft) {
      const figures = figuresSvg(boxFigures(paint, bounds.size), this.defs);
      return void this.nodes.push(svg('g', { transform: `translate(${x},${y})` }, figures));
    }
    if (background) this.#fill(this.#paint(background, bounds), x, y, width, height);
    if (!border?.brush) return;
    const fill = this.#paint(border.brush, bounds);
    const { left, top, right, bottom, vertical } = border.thickness;
    this.#fill(fill, x, y, width, top);
    this.#fill(fill, x, y + height - bottom, width, bottom);
    this.#fill(fill, x, y + top, left, height - vertical);
    this.#fill(fill, x + width - right, y + top, right, height - vertical);
  }

  #paint(brush: Brush, bounds: Rect): string {
    return brush === this.#borrowedInk ? 'rgb(0,0,0)' : brush[$paint](bounds, this.defs);
  }

  #fill(fill: string, x: number, y: number, width: number, height: number): void {
    if (width > 0 && height > 0) this.nodes.push(svg('rect', { x, y, width, height, fill }));
  }

  #drawText(fragment: FlowFragment): void {
    const { text, style, x, baseline, width, spacing } = fragment;
    const { font, foreground, background, decorations } = style;
    const bounds = boundsOf(fragment);
    if (background) this.#fill(this.#paint(background, bounds), x, bounds.y, width, bounds.height);
    const attributes = {
      x,
      y: baseline,
      fill: foreground ? this.#paint(foreground, bounds) : 'none',
      'font-family': font.typeface.family,
      'font-size': font.size,
      'font-weight': font.typeface.weight,
      'font-style': font.typeface.italic ? 'italic' : 'normal',
      'text-decoration': decorations?.length ? decorationLines(decorations) : undefined,
      'word-spacing': spacing || undefined,
      'data-width': width,
    };
    this.nodes.push(svg('text', attributes, text));
    this.#link(linkOf(fragment)?.navigateUri, bounds);
    this.#name((style as ElementTextStyle).element, x, bounds.y);
  }

  /** An element of a view goes to the page's corner, at its own size if that fits. */
  #drawShown(element: UIElement): void {
    const { width, height } = element.renderSize;
    const scale = Math.min(1, this.size.width / width, this.size.height / height);
    const back = element[$arrangement].toParent().inverse() ?? Matrix.identity;
    const isTurned = element.getValue(FixedPage.flowDirectionProperty) === 'RightToLeft';
    this.#drawElement(
      element,
      back.append(new Matrix(isTurned ? -scale : scale, 0, 0, scale, isTurned ? width * scale : 0, 0)),
    );
  }

  #drawElement(element: UIElement, outer: Matrix): void {
    const nodes = visualSvg(element, this.defs);
    this.nodes.push(svg('g', { transform: outer.isIdentity ? undefined : matrixText(outer) }, nodes));
    eachVisual(element, outer, (each, matrix) => {
      const bounds = matrix.transformBounds(Rect.fromSize(each.renderSize));
      this.#name(each, bounds.x, bounds.y);
      this.#link(FixedPage.getNavigateUri(each), bounds);
      const appearance = each[$ownAppearance]?.();
      for (const fragment of appearance?.kind === 'text' ? appearance.fragments : [])
        this.#link(linkOf(fragment)?.navigateUri, matrix.transformBounds(boundsOf(fragment)));
    });
  }

  #name({ name, templatedParent }: LogicalElement, x: number, y: number): void {
    if (name && !templatedParent && !this.places.has(name)) this.places.set(name, new Point(x, y));
  }

  #link(uri: Hyperlink['navigateUri'] | undefined, rect: Rect): void {
    if (!uri) return;
    try {
      this.links.push({
        rect,
        uri: uri.startsWith('#') ? uri : new URL(checkedWebAddress(uri, ['mailto', 'tel'])).href,
      });
    } catch {
      warnOnce(
        `The link to '${uri}' is written as plain text. A link takes #name, or an http, https, mailto or tel address.`,
      );
    }
  }
}

function boundsOf({ x, baseline, width, style: { font } }: TextFragment): Rect {
  return new Rect(x, baseline - font.ascent, width, font.height);
}
