// What copies of WPF's templates for Frame and NavigationWindow fill their history menus with.
import type { MultiValueConverter, ValueConverter } from '../../../framework/index.js';
import { attachedProperty, enumeration, type ValueOf } from '../../../properties/index.js';
import { JournalEntry } from './journal-entry.js';

const MENU_LENGTH = 9;

export const JournalEntryPosition = enumeration('Back', 'Current', 'Forward');
export type JournalEntryPosition = ValueOf<typeof JournalEntryPosition>;

function nearestOf(stack: unknown): JournalEntry[] {
  return Symbol.iterator in Object(stack) ? [...(stack as Iterable<JournalEntry>)].slice(0, MENU_LENGTH) : [];
}

/** The nearest entries of a BackStack or a ForwardStack. */
export class JournalEntryListConverter implements ValueConverter {
  convert(stack: unknown): JournalEntry[] {
    return nearestOf(stack);
  }
}

/** Makes one list of a BackStack and a ForwardStack, with the newest first and the current page between them. */
export class JournalEntryUnifiedViewConverter implements MultiValueConverter {
  static readonly journalEntryPositionProperty = attachedProperty(this, 'JournalEntryPosition', JournalEntryPosition, {
    default: 'Current',
  });

  convert([back, forward]: unknown[]): JournalEntry[] {
    const placed = (stack: unknown, position: JournalEntryPosition): JournalEntry[] => {
      const entries = nearestOf(stack);
      for (const entry of entries)
        entry.setValue(JournalEntryUnifiedViewConverter.journalEntryPositionProperty, position);
      return entries;
    };
    const current = Object.assign(new JournalEntry(null, null), { name: 'Current page' });
    return [...placed(forward, 'Forward').reverse(), current, ...placed(back, 'Back')];
  }
}
