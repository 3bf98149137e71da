import { $visualChildren } from '../../framework/index.js';
import { Rect, Size } from '../../media/index.js';
import {
  type AttachedGetter,
  attachedProperty,
  type AttachedSetter,
  dependencyProperty,
  enumeration,
  type ValueOf,
} from '../../properties/index.js';
import { Panel } from './panel.js';

export const Dock = enumeration('Left', 'Top', 'Right', 'Bottom');
export type Dock = ValueOf<typeof Dock>;

/** Puts each child against a side of the space that the earlier ones have left. */
export class DockPanel extends Panel {
  static readonly dockProperty = attachedProperty(this, 'Dock', Dock, { affects: 'parentMeasure' });
  static readonly lastChildFillProperty = dependencyProperty(this, 'LastChildFill', Boolean, {
    default: true,
    affects: 'arrange',
  });

  declare static getDock: AttachedGetter<Dock>;
  declare static setDock: AttachedSetter<Dock>;
  declare lastChildFill: boolean;

  protected override measureOverride({ width, height }: Size): Size {
    const used = { width: 0, height: 0 };
    const needed = { width: 0, height: 0 };
    for (const child of this[$visualChildren]) {
      child.measure(new Size(Math.max(0, width - used.width), Math.max(0, height - used.height)));
      const dock = child.getValue(DockPanel.dockProperty);
      const [along, across] =
        dock === 'Left' || dock === 'Right' ? (['width', 'height'] as const) : (['height', 'width'] as const);
      needed[across] = Math.max(needed[across], used[across] + child.desiredSize[across]);
      used[along] += child.desiredSize[along];
    }
    return new Size(Math.max(needed.width, used.width), Math.max(needed.height, used.height));
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const used: Record<Dock, number> = { Left: 0, Top: 0, Right: 0, Bottom: 0 };
    const filler = this.lastChildFill ? this[$visualChildren].at(-1) : undefined;
    for (const child of this[$visualChildren]) {
      const { desiredSize } = child;
      const dock = child.getValue(DockPanel.dockProperty);
      const { Left: x, Top: y } = used;
      const width = Math.max(0, finalSize.width - (x + used.Right));
      const height = Math.max(0, finalSize.height - (y + used.Bottom));
      if (child === filler) child.arrange(new Rect(x, y, width, height));
      else if (dock === 'Left' || dock === 'Right') {
        used[dock] += desiredSize.width;
        child.arrange(
          new Rect(dock === 'Left' ? x : Math.max(0, finalSize.width - used.Right), y, desiredSize.width, height),
        );
      } else {
        used[dock] += desiredSize.height;
        child.arrange(
          new Rect(x, dock === 'Top' ? y : Math.max(0, finalSize.height - used.Bottom), width, desiredSize.height),
        );
      }
    }
    return finalSize;
  }
}
