import type { ValidationErrorEventArgs } from 'xamlet';
import { CheckoutViewModel } from './checkout-view-model.js';
import View from './CheckoutPage.xaml';

export class CheckoutPage extends View {
  readonly #model = new CheckoutViewModel();

  constructor() {
    super();
    this.initializeComponent();
    this.dataContext = this.#model;
  }

  /** Text that fails a rule never reaches the view model, so the view tells it how many errors there are. */
  countError(_sender: unknown, { action }: ValidationErrorEventArgs): void {
    this.#model.errorCount += action === 'Added' ? 1 : -1;
  }
}
