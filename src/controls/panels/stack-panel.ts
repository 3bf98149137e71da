import { $visualChildren } from '../../framework/index.js';
import type { Size } from '../../media/index.js';
import { dependencyProperty } from '../../properties/index.js';
import { $linesUpChildren } from '../internals.js';
import { AXES, Orientation } from './orientation.js';
import { Panel } from './panel.js';

/** Puts its children in one line, each as long as it wants to be. */
export class StackPanel extends Panel {
  static readonly orientationProperty = dependencyProperty(this, 'Orientation', Orientation, {
    default: 'Vertical',
    affects: 'measure',
  });

  declare orientation: Orientation;

  /** @internal Of very many children, only those near the view need be in the page. */
  readonly [$linesUpChildren] = true;

  protected override measureOverride(availableSize: Size): Size {
    const axes = AXES[this.orientation];
    const space = axes.size(Infinity, axes.across(availableSize));
    let length = 0;
    let breadth = 0;
    for (const child of this[$visualChildren]) {
      child.measure(space);
      const { desiredSize } = child;
      length += axes.along(desiredSize);
      breadth = Math.max(breadth, axes.across(desiredSize));
    }
    return axes.size(length, breadth);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const axes = AXES[this.orientation];
    let position = 0;
    for (const child of this[$visualChildren]) {
      const { desiredSize } = child;
      const length = axes.along(desiredSize);
      child.arrange(axes.rect(position, 0, length, Math.max(axes.across(finalSize), axes.across(desiredSize))));
      position += length;
    }
    return finalSize;
  }
}
