import type { XamlDescription } from '../../properties/index.js';
import { TextDecorationCollection, TextDecorationLocation } from './text-enums.js';

/** One line on text, which has the text's colour. XAML may give it in the place of a collection. */
export class TextDecoration extends TextDecorationCollection {
  static override readonly xaml: XamlDescription = { members: { Location: TextDecorationLocation } };

  constructor(location: TextDecorationLocation = 'Underline') {
    super([location]);
  }

  get location(): TextDecorationLocation {
    return this.locations[0]!;
  }

  set location(location: TextDecorationLocation) {
    Object.assign(this, { locations: [location] });
  }
}
