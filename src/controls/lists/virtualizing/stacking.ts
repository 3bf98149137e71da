// A VirtualizingStackPanel that hosts no items is a StackPanel.
import type { UIElement } from '../../../framework/index.js';
import type { Size } from '../../../media/index.js';
import type { Axes } from '../../panels/orientation.js';

export function measureStack(children: readonly UIElement[], axes: Axes, space: Size): Size {
  for (const child of children) child.measure(space);
  const sizes = children.map(({ desiredSize }) => desiredSize);
  return axes.size(
    sizes.reduce((sum, size) => sum + axes.along(size), 0),
    sizes.reduce((most, size) => Math.max(most, axes.across(size)), 0),
  );
}

export function arrangeStack(children: readonly UIElement[], axes: Axes, finalSize: Size): Size {
  children.reduce((start, child) => {
    const length = axes.along(child.desiredSize);
    child.arrange(axes.rect(start, 0, length, Math.max(axes.across(finalSize), axes.across(child.desiredSize))));
    return start + length;
  }, 0);
  return finalSize;
}
