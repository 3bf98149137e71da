import { $visualStates } from '../../animation/index.js';
import { $defaultStyle, $ownSemantics, clamp, FrameworkElement, type Semantics } from '../../framework/index.js';
import { dependencyProperty } from '../../properties/index.js';
import { Marks } from '../content/marks.js';
import { $rangeAttributes, $resizeIndicator } from '../internals.js';
import { Orientation } from '../panels/orientation.js';
import defaultStyle from './progress-bar.theme.js';
import { RangeBase } from './range-base.js';

const FILL = { changed: (bar: ProgressBar): void => bar[$resizeIndicator]() };

/** Shows how much of some work is done. */
export class ProgressBar extends RangeBase {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly isIndeterminateProperty = dependencyProperty(this, 'IsIndeterminate', Boolean, {
    ...FILL,
    affects: 'render',
  });
  static readonly orientationProperty = dependencyProperty(this, 'Orientation', Orientation);

  /** Shows only that work is going on. */
  declare isIndeterminate: boolean;
  declare orientation: Orientation;

  protected override onApplyTemplate(): void {
    this.getTemplateChild('PART_Track')?.addHandler(FrameworkElement.sizeChangedEvent, () => this[$resizeIndicator]());
    this[$resizeIndicator]();
  }

  /** @internal A template lies on its side, and turns itself for an upright bar. */
  [$resizeIndicator](): void {
    const [track, indicator] = [this.getTemplateChild('PART_Track'), this.getTemplateChild('PART_Indicator')];
    const { minimum, maximum, value } = this;
    const share = this.isIndeterminate || maximum <= minimum ? 1 : clamp((value - minimum) / (maximum - minimum), 0, 1);
    if (track && indicator) indicator.width = share * track.actualWidth;
    const glow = this.getTemplateChild('PART_GlowRect');
    if (glow) glow.setValue(Marks.motionProperty, this.isIndeterminate ? 'Sweep' : 'None');
  }

  /** @internal */
  override [$ownSemantics](): Semantics {
    return { role: 'progressbar', attributes: this.isIndeterminate ? undefined : this[$rangeAttributes]() };
  }

  /** @internal */
  override [$visualStates](): string[] {
    return [this.isIndeterminate ? 'Indeterminate' : 'Determinate', ...super[$visualStates]()];
  }

  static {
    this.focusableProperty.overrideMetadata(this, { default: false });
    this.maximumProperty.overrideMetadata(this, { ...FILL, default: 100 });
    this.minimumProperty.overrideMetadata(this, FILL);
    this.valueProperty.overrideMetadata(this, FILL);
  }
}
