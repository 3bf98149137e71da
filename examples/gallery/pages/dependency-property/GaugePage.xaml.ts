import View from './GaugePage.xaml';

export class GaugePage extends View {
  /** Level binds both ways by default, so the text box follows. */
  fillFirst(): void {
    this.bound.level = 100;
  }

  overfillTank(): void {
    this.tank.level = 9000;
  }
}
