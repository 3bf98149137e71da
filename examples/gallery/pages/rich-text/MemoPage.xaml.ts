import { XamlWriter } from 'xamlet';
import View from './MemoPage.xaml';

export class MemoPage extends View {
  constructor() {
    super();
    this.onTextChanged();
  }

  onTextChanged(): void {
    this.saved.text = XamlWriter.save(this.memo.document);
  }
}
