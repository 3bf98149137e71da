import { $changed, $surface, Rect, Size, SurfaceBitmap, svg, type SvgNode } from '../../media/index.js';
import { $checkNotFrozen } from '../../properties/index.js';
import type { UIElement } from '../elements/ui-element.js';
import { $elementLayout, $viewHost, $visualChildren, $visualParent } from '../internals.js';
import { layoutQueue } from '../layout/layout-queue.js';
import { visualSvg } from './visual-svg.js';

/** A picture of elements. */
export class RenderTargetBitmap extends SurfaceBitmap {
  /**
   * Draws a visual over what is there, once its fonts and pictures have loaded. As in WPF, it is drawn at its offset in
   * its parent. One that has no parent and has not been arranged is laid out to fill the bitmap.
   */
  async render(visual: UIElement): Promise<void> {
    this[$checkNotFrozen]();
    const isLoose = !visual[$visualParent] && !visual[$viewHost];
    const layOut = (): void => {
      if (!isLoose) return;
      const { available = new Size(this.width, this.height), slot = Rect.fromSize(available) } = visual[$elementLayout];
      visual.measure(available);
      visual.arrange(slot);
    };
    // The first pass only asks for all that has to be loaded.
    layOut();
    visualSvg(visual, []);
    await layoutQueue.settled();
    if (isLoose) invalidateAll(visual);
    layOut();
    layoutQueue.update();

    const defs: SvgNode[] = [];
    const scaled = svg('g', { transform: `scale(${this.dpiX / 96},${this.dpiY / 96})` }, visualSvg(visual, defs));
    await this[$surface].draw([scaled, svg('defs', {}, defs)]);
    this[$changed]();
  }

  clear(): void {
    this[$checkNotFrozen]();
    this[$surface].clear();
    this[$changed]();
  }
}

/** Only a tree that is shown hears that a font has come. */
function invalidateAll(element: UIElement): void {
  element.invalidateMeasure();
  element[$visualChildren].forEach(invalidateAll);
}
