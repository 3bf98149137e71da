import {
  $isHitAt,
  $isLeftToDevice,
  $ownAppearance,
  type Appearance,
  FrameworkElement,
} from '../../../framework/index.js';
import { type Point, Rect } from '../../../media/index.js';
import { $node } from '../../internals.js';

/** An element whose room a node of the page fills. That node gets its input straight from the browser. */
export abstract class Embed extends FrameworkElement {
  /** @internal The browser's node. With no browser there is none. */
  protected abstract get [$node](): object | undefined;

  /** @internal */
  override [$ownAppearance](): Appearance | undefined {
    const node = this[$node];
    return node && { kind: 'embed', node };
  }

  /** @internal */
  override [$isHitAt](point: Point): boolean {
    return Rect.fromSize(this.renderSize).contains(point);
  }

  static {
    this.mouseDownEvent.addClassHandler(this, (embed, args) => (args.handled = embed.focus()));
    // Only the browser knows what there is to tab to inside.
    this.keyDownEvent.addClassHandler(this, (_, args) => {
      args.handled = args[$isLeftToDevice] = args.key === 'Tab' && args.modifiers === 'None';
    });
  }
}
