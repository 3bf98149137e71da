import { LoginViewModel } from './login-view-model.js';
import { LoginWindow } from './LoginWindow.xaml';
import type { SessionViewModel } from './session-view-model.js';
import View from './SignInPage.xaml';

export class SignInPage extends View {
  async showPortedWindow(): Promise<void> {
    const window = new LoginWindow();
    window.dataContext = new LoginViewModel(this.dataContext as SessionViewModel);
    await window.showDialog();
  }
}
