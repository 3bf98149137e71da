import { dependencyProperty, Freezable } from 'xamlet';

export class BindingProxy extends Freezable {
  static readonly dataProperty = dependencyProperty(this, 'Data', Object);
}
