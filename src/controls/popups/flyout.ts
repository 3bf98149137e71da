import { $ownSemantics, type Semantics } from '../../framework/index.js';
import { dependencyProperty } from '../../properties/index.js';
import { Border } from '../panels/decorators/border.js';

/** The sheet of a menu, a list or a tip in a default template. Its shadow takes no room, and needs no effect. */
export class Flyout extends Border {
  static readonly hasShadowProperty = dependencyProperty(this, 'HasShadow', Boolean, {
    default: true,
    affects: 'render',
  });

  declare hasShadow: boolean;

  override [$ownSemantics](): Semantics {
    return { attributes: { 'data-shadow': this.hasShadow ? '' : undefined } };
  }
}
