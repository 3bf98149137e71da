import { $box, InlineUIContainer } from '../../controls/index.js';
import { $elementLayout, type LogicalElement, visualSvg } from '../../framework/index.js';
import { Rect, Size, svg, type SvgNode } from '../../media/index.js';
import { AnchoredBlock } from '../flow/anchored-block.js';
import { BlockUIContainer } from '../flow/section.js';
import { layOutAnchored, naturalWidth } from '../layout/floater-layout.js';
import { DocumentPage } from '../pages/document-paginator.js';
import { whileArranged } from '../pages/page-text.js';
import { PagePicture } from '../printing/page-picture.js';

/** The widest that a floater is shown while its paragraph is being edited. */
const FLOATER_WIDTH = 240;

/** A still picture of what the editor keeps whole: an embedded element, a floater or a figure. */
export function objectPicture(object: LogicalElement): SvgNode {
  const framed = ({ width, height }: Size, nodes: readonly SvgNode[], defs: SvgNode[]): SvgNode =>
    svg('svg', { width, height, role: 'none' }, [...nodes, svg('defs', {}, defs)]);
  if (object instanceof AnchoredBlock) {
    const { box } = layOutAnchored(
      object,
      { x: 0, width: naturalWidth(object, FLOATER_WIDTH), isRightToLeft: false },
      0,
    );
    const page = Object.assign(new DocumentPage(() => undefined as never, new Size(box.width, box.height)), {
      [$box]: box,
    });
    const { size, nodes, defs } = new PagePicture(page);
    return framed(size, nodes, defs);
  }
  const element = object instanceof InlineUIContainer || object instanceof BlockUIContainer ? object.child : null;
  if (!element) return framed(Size.zero, [], []);
  const { available = Size.infinite, slot } = element[$elementLayout];
  const size = slot?.size ?? element.desiredSize;
  const defs: SvgNode[] = [];
  return framed(
    size,
    whileArranged(element, available, Rect.fromSize(size), () => visualSvg(element, defs)),
    defs,
  );
}
