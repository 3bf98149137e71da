import { dependencyProperty, WebBrowser } from 'xamlet';
import { command } from 'xamlet/mvvm';

/** Offers its method as a command, which a OneWayToSource binding hands to the view model. */
export class CommandingBrowser extends WebBrowser {
  static readonly goBackCommandProperty = dependencyProperty(this, 'GoBackCommand', Object);

  constructor() {
    super();
    const goBack = command(() => this.goBack(), { canExecute: () => this.canGoBack });
    // As in WPF, setting the binding would replace a value that was set before it.
    this.addHandler(WebBrowser.loadedEvent, () =>
      this.setCurrentValue(CommandingBrowser.goBackCommandProperty, goBack),
    );
  }
}
