import { Mouse, type UIElement } from '../../../framework/index.js';
import { Point, type Size } from '../../../media/index.js';
import { dependencyProperty, type XamlDescription } from '../../../properties/index.js';
import { $rawItems, type ObservableCollection } from '../../../reactive/index.js';
import { AXES, Orientation } from '../../panels/orientation.js';
import { Panel } from '../../panels/panel.js';
import { Thumb } from '../../ranges/thumb.js';
import { ToolBar } from './tool-bar.js';

/** Lays tool bars out in bands. Unless it is locked, they can be dragged by their grips to other places. */
export class ToolBarTray extends Panel {
  static override readonly xaml: XamlDescription = { content: 'ToolBars', members: { ToolBars: { listOf: ToolBar } } };

  static readonly orientationProperty = dependencyProperty(this, 'Orientation', Orientation, {
    affects: 'measure',
    changed: (tray, { newValue }) => tray.xamletStore.set(ToolBar.orientationProperty, newValue),
  });
  static readonly isLockedProperty = ToolBar.isLockedProperty.addOwner(this);

  declare orientation: Orientation;
  declare isLocked: boolean;

  get toolBars(): ObservableCollection<ToolBar> {
    return this.children as ObservableCollection<UIElement> as ObservableCollection<ToolBar>;
  }

  protected override measureOverride(availableSize: Size): Size {
    const axes = AXES[this.orientation];
    let [length, breadth] = [0, 0];
    for (const band of this.#bands()) {
      let used = 0;
      for (const bar of band) {
        bar.measure(axes.size(Math.max(0, axes.along(availableSize) - used), axes.across(availableSize)));
        used += axes.along(bar.desiredSize);
      }
      length = Math.max(length, used);
      breadth += this.#breadthOf(band);
    }
    return axes.size(length, breadth);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const axes = AXES[this.orientation];
    let across = 0;
    for (const band of this.#bands()) {
      const breadth = this.#breadthOf(band);
      let along = 0;
      for (const bar of band) {
        bar.arrange(axes.rect(along, across, axes.along(bar.desiredSize), breadth));
        along += axes.along(bar.desiredSize);
      }
      across += breadth;
    }
    return finalSize;
  }

  #bands(): ToolBar[][] {
    const bars = this.toolBars[$rawItems].toSorted((a, b) => a.band - b.band || a.bandIndex - b.bandIndex);
    return [...new Set(bars.map(({ band }) => band))].map((number) => bars.filter(({ band }) => band === number));
  }

  #breadthOf(band: readonly ToolBar[]): number {
    return Math.max(...band.map(({ desiredSize }) => AXES[this.orientation].across(desiredSize)));
  }

  /** Puts a bar where the pointer is: in the band under it, or in a new one beyond the first or the last. */
  #drop(moved: ToolBar): void {
    const axes = AXES[this.orientation];
    const sizeAt = ({ x, y }: Point): Size => ({ width: x, height: y }) as Size;
    const startOf = (bar: ToolBar): Size => sizeAt(bar.translatePoint(Point.origin, this));
    const pointer = sizeAt(Mouse.getPosition(this));
    const bands = this.#bands();
    const number = bands.findLastIndex(([bar]) => axes.across(startOf(bar!)) <= axes.across(pointer));
    const others = bands.map((band) => band.filter((bar) => bar !== moved));
    if (number < 0) others.unshift([moved]);
    else if (axes.across(pointer) > axes.across(this.renderSize)) others.push([moved]);
    else {
      const before = others[number]!.filter(
        (bar) => axes.along(startOf(bar)) + axes.along(bar.renderSize) / 2 < axes.along(pointer),
      );
      others[number]!.splice(before.length, 0, moved);
    }
    others
      .filter((band) => band.length > 0)
      .forEach((band, row) =>
        band.forEach((bar, index) => {
          bar.setCurrentValue(ToolBar.bandProperty, row);
          bar.setCurrentValue(ToolBar.bandIndexProperty, index);
        }),
      );
  }

  static {
    Thumb.dragDeltaEvent.addClassHandler(this, (tray, { originalSource }) => {
      const bar = (originalSource as Thumb).templatedParent;
      if (bar instanceof ToolBar && !bar.getValue(ToolBarTray.isLockedProperty)) tray.#drop(bar);
    });
  }
}
