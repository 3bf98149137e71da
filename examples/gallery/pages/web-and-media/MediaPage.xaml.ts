import View from './MediaPage.xaml';
import { tone } from './tone.js';

export class MediaPage extends View {
  #count = 0;

  start(): void {
    this.player.source ??= tone();
    if (this.#count === 0) this.showNext();
  }

  showNext(): void {
    this.browser.navigateToString(
      `<body style="font: 14px sans-serif; margin: 16px"><h2>Notice ${++this.#count}</h2><label>Reply <input></label>`,
    );
  }

  goBack(): void {
    if (this.browser.canGoBack) this.browser.goBack();
  }

  play(): void {
    this.player.play();
  }

  rewind(): void {
    this.state.text = `Played ${this.player.naturalDuration?.totalMilliseconds} ms`;
    this.player.stop();
  }
}
