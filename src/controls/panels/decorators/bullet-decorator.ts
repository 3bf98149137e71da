import {
  $ownAppearance,
  $replaceVisualChild,
  $setLogicalParent,
  $templateChild,
  type Appearance,
  UIElement,
} from '../../../framework/index.js';
import { type Brush, Point, Rect, Size } from '../../../media/index.js';
import type { XamlDescription } from '../../../properties/index.js';
import { ContentPresenter } from '../../content/content-presenter.js';
import { Panel } from '../panel.js';
import { TextBlock } from '../../text/text-block.js';
import { fontOf } from '../../text/text-element.js';
import { Decorator } from './decorator.js';

/** Puts a bullet before its child, level with the child's first line. */
export class BulletDecorator extends Decorator {
  static override readonly xaml: XamlDescription = { members: { Bullet: UIElement } };

  static readonly backgroundProperty = Panel.backgroundProperty.addOwner(this);

  declare background: Brush | null;

  #bullet: UIElement | null = null;

  get bullet(): UIElement | null {
    return this.#bullet;
  }

  set bullet(bullet: UIElement | null) {
    this.#bullet?.[$setLogicalParent](null);
    bullet?.[$setLogicalParent](this);
    this[$replaceVisualChild](this.#bullet, bullet);
    this.#bullet = bullet;
    this.invalidateMeasure();
  }

  protected override measureOverride(availableSize: Size): Size {
    this.#bullet?.measure(availableSize);
    const bullet = this.#bullet?.desiredSize ?? Size.zero;
    const child = super.measureOverride(
      new Size(Math.max(0, availableSize.width - bullet.width), availableSize.height),
    );
    return new Size(bullet.width + child.width, Math.max(bullet.height, child.height));
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const { child } = this;
    const { width, height } = this.#bullet?.desiredSize ?? Size.zero;
    let top = 0;
    if (child) {
      const room = this.#bullet ? Math.max(child.desiredSize.width, finalSize.width - width) : finalSize.width;
      child.arrange(
        new Rect(
          width,
          0,
          room,
          this.#bullet ? Math.max(child.desiredSize.height, finalSize.height) : finalSize.height,
        ),
      );
      top = Math.max(0, this.#firstLineMiddle(child) - height / 2);
    }
    this.#bullet?.arrange(new Rect(0, top, width, height));
    return finalSize;
  }

  /** @internal */
  override [$ownAppearance](): Appearance | undefined {
    const { background } = this;
    return background ? { kind: 'box', background } : undefined;
  }

  #firstLineMiddle(child: UIElement): number {
    const text = child instanceof ContentPresenter ? child[$templateChild] : child;
    if (!(text instanceof TextBlock)) return child.renderSize.height / 2;
    return text.translatePoint(Point.origin, this).y + fontOf(text).height / 2;
  }
}
