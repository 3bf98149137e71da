import { dependencyProperty, enumeration, type ValueOf } from '../../properties/index.js';
import { BrushMappingMode, brushTransform, mapping } from '../brushes/brush-space.js';
import { VaryingBrush } from '../brushes/varying-brush.js';
import { defineClip, layerSvg, polygonOutline } from '../drawing/layer.js';
import { $content, $paint } from '../internals.js';
import { Matrix } from '../primitives/matrix.js';
import { Rect } from '../primitives/rect.js';
import { Stretch, stretchFactors } from '../primitives/stretch.js';
import { define, matrixText, svg, type SvgNode } from '../svg.js';

export const TileMode = enumeration('None', 'FlipX', 'FlipY', 'FlipXY', 'Tile');
export type TileMode = ValueOf<typeof TileMode>;

export const AlignmentX = enumeration('Left', 'Center', 'Right');
export type AlignmentX = ValueOf<typeof AlignmentX>;

export const AlignmentY = enumeration('Top', 'Center', 'Bottom');
export type AlignmentY = ValueOf<typeof AlignmentY>;

const WHOLE = { default: new Rect(0, 0, 1, 1) };
const RELATIVE = { default: 'RelativeToBoundingBox' } as const;
const SHARES = { Left: 0, Top: 0, Center: 0.5, Right: 1, Bottom: 1 };

/** What a tile shows. */
export interface TileContent {
  readonly bounds: Rect;
  readonly nodes: readonly SvgNode[];
}

const hasArea = ({ width, height }: Rect): boolean => width > 0 && height > 0 && width + height < Infinity;

/** Paints with a picture: the Viewbox of its content is fitted into the Viewport, which is one tile. */
export abstract class TileBrush extends VaryingBrush {
  static readonly viewportProperty = dependencyProperty(this, 'Viewport', Rect, WHOLE);
  static readonly viewportUnitsProperty = dependencyProperty(this, 'ViewportUnits', BrushMappingMode, RELATIVE);
  static readonly viewboxProperty = dependencyProperty(this, 'Viewbox', Rect, WHOLE);
  static readonly viewboxUnitsProperty = dependencyProperty(this, 'ViewboxUnits', BrushMappingMode, RELATIVE);
  static readonly stretchProperty = dependencyProperty(this, 'Stretch', Stretch, { default: 'Fill' });
  static readonly tileModeProperty = dependencyProperty(this, 'TileMode', TileMode);
  static readonly alignmentXProperty = dependencyProperty(this, 'AlignmentX', AlignmentX, { default: 'Center' });
  static readonly alignmentYProperty = dependencyProperty(this, 'AlignmentY', AlignmentY, { default: 'Center' });

  declare viewport: Rect;
  declare viewportUnits: BrushMappingMode;
  declare viewbox: Rect;
  declare viewboxUnits: BrushMappingMode;
  declare stretch: Stretch;
  declare tileMode: TileMode;
  declare alignmentX: AlignmentX;
  declare alignmentY: AlignmentY;

  /** @internal */
  protected abstract [$content](defs: SvgNode[]): TileContent | undefined;

  /** @internal */
  override [$paint](bounds: Rect, defs: SvgNode[]): string {
    const content = this[$content](defs);
    if (!content) return 'none';
    const viewbox = mapping(this.viewboxUnits, content.bounds).transformBounds(this.viewbox);
    const viewport = mapping(this.viewportUnits, bounds).transformBounds(this.viewport);
    const transform = brushTransform(this, bounds);
    const covered = transform.inverse()?.transformBounds(bounds.inflate(2, 2));
    if (!covered || ![viewbox, viewport, covered].every(hasArea)) return 'none';

    const fitted = layerSvg(content.nodes, { transform: this.#fit(viewbox, viewport) }, () => viewbox, defs);
    const tile = svg('g', { 'clip-path': defineClip(polygonOutline(viewport.corners), defs) }, fitted);
    const [cell, tiles] = this.#cell(tile, viewport, covered);
    const pattern = {
      width: cell.width,
      height: cell.height,
      patternUnits: 'userSpaceOnUse',
      patternTransform: matrixText(Matrix.identity.translate(cell.x, cell.y).append(transform)),
    };
    const shifted = svg('g', { transform: `translate(${-cell.x},${-cell.y})`, opacity: this.opacity }, tiles);
    return define(defs, 'pattern', pattern, [shifted]);
  }

  #fit(viewbox: Rect, viewport: Rect): Matrix {
    const [x, y] = stretchFactors(viewport.size, viewbox.size, this.stretch, 'Both');
    return new Matrix(x, 0, 0, y, viewport.x - viewbox.x * x, viewport.y - viewbox.y * y).translate(
      (viewport.width - viewbox.width * x) * SHARES[this.alignmentX],
      (viewport.height - viewbox.height * y) * SHARES[this.alignmentY],
    );
  }

  /** The part of the plane that repeats, and what is in it. SVG always repeats, so a lone tile's cell covers all that is painted. */
  #cell(tile: SvgNode, viewport: Rect, covered: Rect): [Rect, SvgNode[]] {
    const { tileMode } = this;
    if (tileMode === 'None') {
      const [x, y] = [Math.floor(covered.x), Math.floor(covered.y)];
      return [new Rect(x, y, Math.ceil(covered.right) - x, Math.ceil(covered.bottom) - y), [tile]];
    }
    const across = tileMode.includes('X') ? [1, -1] : [1];
    const down = tileMode.includes('Y') ? [1, -1] : [1];
    const mirrored = (x: number, y: number): SvgNode =>
      svg('g', { transform: matrixText(new Matrix(x, 0, 0, y).around(viewport.right, viewport.bottom)) }, [tile]);
    return [
      new Rect(viewport.x, viewport.y, viewport.width * across.length, viewport.height * down.length),
      across.flatMap((x) => down.map((y) => mirrored(x, y))),
    ];
  }
}
