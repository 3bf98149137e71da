import {
  $arrangeCore,
  $arrangement,
  $defaultStyle,
  $ownSemantics,
  captionOf,
  type Semantics,
} from '../../../framework/index.js';
import { Point, Rect } from '../../../media/index.js';
import { dependencyProperty } from '../../../properties/index.js';
import { $onAccessKey } from '../../internals.js';
import { HeaderedContentControl } from '../headered-content-control.js';
import { Border } from '../../panels/decorators/border.js';
import defaultStyle from './group-box.theme.js';

/** A frame with a caption, around controls that belong together. */
export class GroupBox extends HeaderedContentControl {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  /** @internal */
  [$onAccessKey](): void {
    this.moveFocus('First');
  }

  /** @internal */
  override [$ownSemantics](): Semantics {
    return { role: 'group', label: captionOf(this.header) };
  }

  static {
    this.focusableProperty.overrideMetadata(this, { default: false });
    this.isTabStopProperty.overrideMetadata(this, { default: false });
  }
}

/** The frame in the default template, with a gap in its top for the header. */
export class GroupFrame extends Border {
  static readonly gapProperty = dependencyProperty(this, 'Gap', Number, { affects: 'arrange' });

  declare gap: number;

  override [$arrangeCore](slot: Rect): void {
    super[$arrangeCore](slot);
    const [topLeft, ...others] = Rect.fromSize(this.renderSize).corners;
    const [start, end, depth] = [6, 6 + this.gap, this.borderThickness.top + 1];
    const notch = [new Point(start, 0), new Point(start, depth), new Point(end, depth), new Point(end, 0)];
    if (this.gap > 0) this[$arrangement].clip = [topLeft!, ...notch, ...others];
  }
}
