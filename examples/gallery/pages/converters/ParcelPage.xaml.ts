import { BindingOperations, TextBox } from 'xamlet';
import View from './ParcelPage.xaml';

export class ParcelPage extends View {
  apply(): void {
    BindingOperations.getBindingExpression(this.widthBox, TextBox.textProperty)?.updateSource();
  }

  revert(): void {
    BindingOperations.getBindingExpression(this.widthBox, TextBox.textProperty)?.updateTarget();
  }
}
