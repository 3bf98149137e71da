import { Dialogs, inject, type NavigationAware, type NavigationHistory, observable, PageNavigator } from 'xamlet/mvvm';

export class WelcomeViewModel {
  readonly title = 'Welcome';
  readonly address = 'welcome';
}

export class DeliveriesViewModel {
  readonly title = 'Deliveries';
  readonly address = 'deliveries';
  readonly deliveries = ['Rope, on Monday', 'Paint, on Thursday'];
}

export class FeedbackViewModel implements NavigationAware {
  readonly #dialogs = inject(Dialogs);
  readonly title = 'Feedback';
  readonly address = 'feedback';
  @observable accessor message = '';

  async canLeave(): Promise<boolean> {
    return !this.message || (await this.#dialogs.showMessage('Discard your message?', { buttons: 'YesNo' })) === 'Yes';
  }

  onNavigatedFrom(): void {
    this.message = '';
  }
}

export class AccountViewModel {
  readonly pages = [new WelcomeViewModel(), new DeliveriesViewModel(), new FeedbackViewModel()] as const;
  readonly navigator: PageNavigator;

  constructor(history?: NavigationHistory) {
    this.navigator = new PageNavigator(
      Object.fromEntries(this.pages.map((page) => [page.address, () => page])),
      history,
    );
  }
}
