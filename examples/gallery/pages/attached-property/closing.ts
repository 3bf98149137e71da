import { attachedProperty } from 'xamlet';

export class Closing {
  static readonly needsConfirmationProperty = attachedProperty(this, 'NeedsConfirmation', Boolean);
}
