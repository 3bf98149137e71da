import {
  $ownAppearance,
  $ownSemantics,
  type Appearance,
  FrameworkElement,
  type Semantics,
} from '../../../framework/index.js';
import { Brush, Rect } from '../../../media/index.js';
import { dependencyProperty } from '../../../properties/index.js';

/** A tick or an arrow in a default template: an SVG path drawn as a line. It spares every view the geometry code. */
export class Glyph extends FrameworkElement {
  static readonly dataProperty = dependencyProperty(this, 'Data', String, { affects: 'render' });
  static readonly strokeProperty = dependencyProperty(this, 'Stroke', Brush, { affects: 'render' });

  declare data: string;
  declare stroke: Brush | null;

  /** In forced colours the page draws it in the colour of text. */
  override [$ownSemantics](): Semantics {
    return { attributes: { 'data-glyph': '' } };
  }

  override [$ownAppearance](): Appearance | undefined {
    const { data: path, stroke: brush } = this;
    if (!brush || !path) return undefined;
    return {
      kind: 'shape',
      figures: [{ path, bounds: Rect.fromSize(this.renderSize), stroke: { brush, thickness: 1.6 } }],
    };
  }
}
