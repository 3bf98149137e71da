import {
  DataFormats,
  DragDrop,
  type DragEventArgs,
  type KeyEventArgs,
  ListBoxItem,
  type ManipulationEventArgs,
  type MouseEventArgs,
  type Point,
  SystemParameters,
  type UIElement,
} from 'xamlet';
import View from './LoadingPage.xaml';

export class LoadingPage extends View {
  /** The parcel that was pressed, and where. The selection will not do: it follows the pointer as that moves. */
  #grip: { parcel: unknown; point: Point } | undefined;

  grip(_sender: unknown, args: MouseEventArgs): void {
    const item = this.depot.containerFromElement(args.originalSource as UIElement);
    this.#grip = item instanceof ListBoxItem ? { parcel: item.content, point: args.getPosition(this) } : undefined;
  }

  async pull(_sender: unknown, args: MouseEventArgs): Promise<void> {
    if (args.leftButton !== 'Pressed') this.#grip = undefined;
    if (!this.#grip) return;
    const { parcel, point } = this.#grip;
    const { x, y } = args.getPosition(this);
    if (
      Math.abs(x - point.x) < SystemParameters.minimumHorizontalDragDistance &&
      Math.abs(y - point.y) < SystemParameters.minimumVerticalDragDistance
    )
      return;
    this.#grip = undefined;
    if ((await DragDrop.doDragDrop(this.depot, parcel, ['Move', 'Copy'])) === 'Move') this.depot.items.remove(parcel);
  }

  load(_sender: unknown, { data }: DragEventArgs): void {
    const files = data.getData<File[]>(DataFormats.fileDrop);
    this.van.items.addRange(files?.map(({ name }) => name) ?? [data.getData(DataFormats.text)]);
  }

  loadByKey(_sender: unknown, { key }: KeyEventArgs): void {
    const parcel = this.depot.selectedItem;
    if (key === 'Enter' && this.depot.items.remove(parcel)) this.van.items.add(parcel);
  }

  handle(_sender: unknown, { deltaManipulation: { translation, scale, rotation } }: ManipulationEventArgs): void {
    this.place.x += translation.x;
    this.place.y += translation.y;
    this.size.scaleX = this.size.scaleY *= scale.x;
    this.turn.angle += rotation;
  }
}
