import { dependencyProperty, DomHost } from 'xamlet';
import { TankWidget } from './tank-widget.js';

/** Gives the widget's methods properties that can be bound. */
export class TankView extends DomHost {
  static readonly levelProperty = dependencyProperty(this, 'Level', Number, {
    twoWayByDefault: true,
    changed: (view, { newValue }) => view.#widget?.fillTo(newValue),
  });
  static readonly captionProperty = dependencyProperty(this, 'Caption', String);

  declare level: number;

  #widget: TankWidget | undefined;

  constructor() {
    super();
    this.addHandler(TankView.loadedEvent, () => (this.#widget ??= this.#create()));
  }

  #create(): TankWidget {
    // Whatever has been set on this element is passed on, and the widget takes the options that it knows.
    const entries = [...this.getLocalValues().keys()].map((each) => [each.name.toLowerCase(), this.getValue(each)]);
    const options = Object.fromEntries(entries);
    return new TankWidget(this.container!, {
      ...options,
      drained: () => this.setCurrentValue(TankView.levelProperty, 0),
    });
  }
}
