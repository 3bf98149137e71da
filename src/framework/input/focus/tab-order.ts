import type { UIElement } from '../../elements/ui-element.js';
import { $visualParent } from '../../internals.js';
import { isTabStop, KeyboardNavigation, membersOf, rememberedStop } from './keyboard-navigation.js';

/** The order of Tab or of Shift+Tab: by TabIndex and then by the tree, group by group. */
export class TabOrder {
  constructor(
    private readonly backwards: boolean,
    private readonly mode = KeyboardNavigation.tabNavigationProperty,
  ) {}

  firstIn(group: UIElement): UIElement | undefined {
    return this.#firstOf(this.#members(group));
  }

  /** Undefined when the focus should leave the view. */
  after(focused: UIElement): UIElement | undefined {
    const opens = !this.backwards && !['Continue', 'None'].includes(focused.getValue(this.mode));
    const inside = opens ? this.firstIn(focused) : undefined;
    if (inside) return inside;
    for (let member = focused, group = focused[$visualParent]; group; group = group[$visualParent]) {
      const mode = group.getValue(this.mode);
      if (mode === 'Continue' && group[$visualParent]) continue;
      if (mode !== 'Once' && mode !== 'None') {
        const members = this.#members(group, member);
        const next = this.#firstOf(members.slice(members.indexOf(member) + 1));
        if (next) return next;
        if (mode === 'Cycle') return this.#firstOf(members);
        if (mode === 'Contained') return focused;
      }
      if (this.backwards && isTabStop(group)) return group;
      member = group;
    }
    return undefined;
  }

  #members(group: UIElement, include?: UIElement): UIElement[] {
    const index = (element: UIElement): number => element.getValue(KeyboardNavigation.tabIndexProperty);
    const members = membersOf(group, this.mode, include).sort((a, b) => index(a) - index(b));
    return this.backwards ? members.reverse() : members;
  }

  #firstOf(members: UIElement[]): UIElement | undefined {
    for (const member of members) {
      const stop = this.#enter(member);
      if (stop) return stop;
    }
    return undefined;
  }

  /** Where the focus lands when it arrives at a member from outside. */
  #enter(member: UIElement): UIElement | undefined {
    const mode = member.getValue(this.mode);
    const own = isTabStop(member) ? member : undefined;
    if (mode === 'Continue' || mode === 'None' || (own && !this.backwards)) return own;
    if (mode !== 'Once') return this.firstIn(member) ?? own;
    return rememberedStop(member) ?? new TabOrder(false, this.mode).firstIn(member) ?? own;
  }
}
