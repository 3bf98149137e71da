import View from './HelpPage.xaml';

export class HelpPage extends View {
  #times = 0;

  count(): void {
    this.tally.text = `Times asked: ${++this.#times}`;
  }
}
