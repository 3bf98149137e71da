import { dependencyProperty } from 'xamlet';
import View from './AddressControl.xaml';
import { Address } from './customer.js';

export class AddressControl extends View {
  static readonly addressProperty = dependencyProperty(this, 'Address', Address);
}
