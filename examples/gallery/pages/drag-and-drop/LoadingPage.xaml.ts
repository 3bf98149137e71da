import {
  DataFormats,
  DragDrop,
  type DragEventArgs,
  type KeyEventArgs,
  type ManipulationEventArgs,
  type MouseEventArgs,
  type Point,
  SystemParameters,
} from 'xamlet';
import View from './LoadingPage.xaml';

export class LoadingPage extends View {
  #grip: Point | undefined;

  grip(_sender: unknown, args: MouseEventArgs): void {
    this.#grip = args.getPosition(this);
  }

  async pull(_sender: unknown, args: MouseEventArgs): Promise<void> {
    const parcel = this.depot.selectedItem;
    if (!this.#grip || !parcel || args.leftButton !== 'Pressed') return;
    if (Math.abs(args.getPosition(this).x - this.#grip.x) < SystemParameters.minimumHorizontalDragDistance) return;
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
