import { onProblem, whileLoaded } from 'xamlet';
import { Playground } from './playground.js';
import View from './PlaygroundPage.xaml';

export class PlaygroundPage extends View {
  constructor() {
    super();
    whileLoaded(this, Playground, (playground) => [
      onProblem(({ message }) => playground.hear(message)),
      playground.start(),
    ]);
  }
}
