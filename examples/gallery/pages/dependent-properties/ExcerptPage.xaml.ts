import View from './ExcerptPage.xaml';

export class ExcerptPage extends View {
  /** After the first of these three, the range would be past the end of the text. */
  changeAll(): void {
    this.second.beginInit();
    this.second.source = 'jumps over';
    this.second.start = 6;
    this.second.length = 4;
    this.second.endInit();
  }
}
