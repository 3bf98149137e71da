import { BrowserHistory } from 'xamlet';
import { AccountViewModel } from './account-view-model.js';
import View from './AccountPage.xaml';

export class AccountPage extends View {
  constructor() {
    super();
    this.initializeComponent();
    this.dataContext = new AccountViewModel(new BrowserHistory('account'));
  }
}
