import { enumeration, type ValueOf } from '../../../../properties/index.js';
import { ObservableCollection } from '../../../../reactive/index.js';

/** The places before and after the current one. Each list has the nearest first. */
export class Journal<Entry> {
  readonly back = new ObservableCollection<Entry>();
  readonly forward = new ObservableCollection<Entry>();
  current: Entry | undefined;

  /** The entry that a step would go to. */
  targetOf(mode: NavigationMode): Entry {
    const entry = mode === 'Refresh' ? this.current : this[mode === 'Back' ? 'back' : 'forward'].at(0);
    if (!entry) throw new Error(`There is no page to go ${mode.toLowerCase()} to. Ask canGo${mode} first.`);
    return entry;
  }

  moveTo(entry: Entry, mode: NavigationMode): void {
    const { current, back, forward } = this;
    this.current = entry;
    if (mode === 'New') forward.clear();
    if (mode === 'Refresh' || current === undefined) return;
    (mode === 'Back' ? forward : back).insert(0, current);
    if (mode !== 'New') (mode === 'Back' ? back : forward).removeAt(0);
  }
}

export const NavigationMode = /* @__PURE__ */ enumeration('New', 'Back', 'Forward', 'Refresh');
export type NavigationMode = ValueOf<typeof NavigationMode>;
