import type { TextBox } from 'xamlet';
import { observable } from 'xamlet/mvvm';
import View from './TextInputPage.xaml';

export class Postcard {
  @observable accessor message = '';
  @observable accessor password = '';
}

export class TextInputPage extends View {
  showSelection({ selectedText }: TextBox): void {
    this.selection.text = selectedText ? `Selected: ${selectedText}` : 'Nothing is selected.';
  }
}
