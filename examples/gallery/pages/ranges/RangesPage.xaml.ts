import { Canvas, type Thumb, type ThumbDragEventArgs } from 'xamlet';
import View from './RangesPage.xaml';

export class RangesPage extends View {
  move(thumb: Thumb, { horizontalChange, verticalChange }: ThumbDragEventArgs): void {
    Canvas.setLeft(thumb, Canvas.getLeft(thumb) + horizontalChange);
    Canvas.setTop(thumb, Canvas.getTop(thumb) + verticalChange);
  }
}
