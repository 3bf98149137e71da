import { dependencyProperty } from 'xamlet';
import View from './ReaderPage.xaml';

export class ReaderPage extends View {
  static readonly zoomProperty = dependencyProperty(this, 'Zoom', Number, {
    changed({ sample }, { newValue }) {
      sample.fontSize = 14 * newValue;
      sample.text = `The view is at ${newValue * 100}%`;
    },
  });
}
