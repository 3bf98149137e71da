import { whileLoaded } from 'xamlet';
import { inject, Messenger } from 'xamlet/mvvm';
import { GoBackMessage, ManualViewModel } from './manual-view-model.js';
import View from './ManualPage.xaml';

export class ManualPage extends View {
  #pages = 0;

  constructor() {
    super();
    this.initializeComponent();
    this.openAnother();
    whileLoaded(this, ManualViewModel, ({ browser }) => [
      browser.provide(this.browser),
      inject(Messenger).register(this, GoBackMessage, () => this.browser.goBack()),
    ]);
  }

  openAnother(): void {
    this.browser.navigateToString(`<body style="font-family: sans-serif"><h1>Page ${++this.#pages}</h1></body>`);
  }
}
