import { Canvas, DoubleAnimation, TimeSpan, whileLoaded } from 'xamlet';
import { GameViewModel } from './club-view-model.js';
import View from './CribbageBoard.xaml';

const HOLE_SPACING = 8;

export class CribbageBoard extends View {
  constructor() {
    super();
    this.initializeComponent();
    // This runs again for each game, and the subscription to the last one ends.
    whileLoaded(this, GameViewModel, (game) => {
      this.#movePeg(game.score, 0);
      return game.scored.subscribe((score) => this.#movePeg(score, 400));
    });
  }

  #movePeg(hole: number, milliseconds: number): void {
    const move = new DoubleAnimation();
    move.to = hole * HOLE_SPACING;
    move.duration = TimeSpan.fromMilliseconds(milliseconds);
    this.peg.beginAnimation(Canvas.leftProperty, move);
  }
}
