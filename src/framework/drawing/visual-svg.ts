import {
  $svg,
  boxFigures,
  figuresSvg,
  imageSvg,
  layerSvg,
  Point,
  polygonOutline,
  Rect,
  type Size,
  svg,
  type SvgNode,
  TextLayout,
  textSvg,
} from '../../media/index.js';
import type { UIElement } from '../elements/ui-element.js';
import { $arrangement, $ownAppearance } from '../internals.js';
import type { Appearance, EditorPaint } from '../rendering/appearance.js';
import { extrasOf } from './extras.js';
import { descendantBounds, shownChildren } from './visual-bounds.js';

/** The elements that are being drawn, so that one which is painted with a picture of itself comes to an end. */
const inProgress = new Set<UIElement>();

/** The picture of an element and all inside it, in its parent's coordinates. */
export function visualSvg(element: UIElement, defs: SvgNode[]): readonly SvgNode[] {
  if (inProgress.has(element) || element.visibility !== 'Visible') return [];
  inProgress.add(element);
  try {
    const { opacity } = element;
    const arrangement = element[$arrangement];
    const { recording, opacityMask = null, effect, clip } = extrasOf(element) ?? {};
    const drawn = [
      ...appearanceSvg(element[$ownAppearance]?.(), element.renderSize, defs),
      ...(recording?.drawing[$svg](defs) ?? []),
      ...shownChildren(element).flatMap((child) => visualSvg(child, defs)),
    ];
    const bounds = (): Rect => descendantBounds(element);
    const inner = layerSvg(drawn, { opacityMask, opacity, effect, clip }, bounds, defs);
    const outer = { clip: arrangement.clip && polygonOutline(arrangement.clip), transform: arrangement.toParent() };
    return layerSvg(inner, outer, bounds, defs);
  } finally {
    inProgress.delete(element);
  }
}

function appearanceSvg(appearance: Appearance | undefined, size: Size, defs: SvgNode[]): readonly SvgNode[] {
  switch (appearance?.kind) {
    case 'box':
      return figuresSvg(boxFigures(appearance, size), defs);
    case 'shape':
      return figuresSvg(appearance.figures, defs);
    case 'drawing':
      return appearance.draw(defs);
    case 'text':
      return textSvg(appearance, size, defs);
    case 'image': {
      const image = imageSvg(appearance.url, size.width, size.height);
      return appearance.pixelated ? [svg('g', { 'image-rendering': 'pixelated' }, [image])] : [image];
    }
    case 'editor':
      return editorSvg(appearance, size, defs);
    default:
      return [];
  }
}

/** A device draws a text field itself, so its text is laid out here once more. */
function editorSvg(editor: EditorPaint, size: Size, defs: SvgNode[]): readonly SvgNode[] {
  const { text, style, top, wraps, alignment, scroller } = editor;
  const layout = new TextLayout(
    [{ text, style }],
    { font: style.font, wrapping: wraps ? 'Wrap' : 'NoWrap', trimming: 'None', lineHeight: NaN, stacking: 'MaxHeight' },
    size,
  );
  const fragments = layout.arrange(new Point(-scroller.offsetX, top - scroller.offsetY), size.width, alignment);
  const nodes = textSvg({ kind: 'text', background: null, fragments, rightToLeft: false }, size, defs);
  const box = Rect.fromSize(size);
  return layerSvg(nodes, { clip: polygonOutline(box.corners) }, () => box, defs);
}
