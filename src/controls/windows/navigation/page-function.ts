import { $viewHostChanged, RoutedEvent, RoutedEventArgs } from '../../../framework/index.js';
import { dependencyProperty } from '../../../properties/index.js';
import { $journal } from '../../internals.js';
import type { JournalEntry } from './journal-entry.js';
import { Page } from './page.js';

export class ReturnEventArgs<Result = unknown> extends RoutedEventArgs {
  constructor(readonly result: Result) {
    super(PageFunction.returnEvent);
  }
}

/** A page that is called: it goes back to the page that showed it, and gives that a result. */
export class PageFunction<Result = unknown> extends Page {
  static readonly returnEvent = new RoutedEvent<ReturnEventArgs>('Return', 'Direct');
  static readonly removeFromJournalProperty = dependencyProperty(this, 'RemoveFromJournal', Boolean, { default: true });

  /** Whether Forward can no longer reach it once it has returned. */
  declare removeFromJournal: boolean;

  #caller: JournalEntry | undefined;

  protected onReturn(result: Result): void {
    const journal = this.navigationService?.[$journal];
    const isBehind = journal?.back.includes(this.#caller!);
    if (journal && isBehind) {
      while (journal.back.at(0) !== this.#caller) journal.moveTo(journal.targetOf('Back'), 'Back');
      this.navigationService!.goBack(this.removeFromJournal);
    }
    this.raiseEvent(new ReturnEventArgs(result));
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    if (isConnected) this.#caller ??= this.navigationService?.[$journal].back.at(0);
  }
}
