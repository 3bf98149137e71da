import { attachedProperty, enumeration, integerType, type ValueOf } from '../../properties/index.js';
import { warnOnce } from '../dispatch/problems.js';
import type { UIElement } from '../elements/ui-element.js';
import { FocusManager } from './focus-manager.js';
import { canTakeFocus, Keyboard } from './keyboard.js';

export const KeyboardNavigationMode = enumeration('Continue', 'Once', 'Cycle', 'None', 'Contained', 'Local');
export type KeyboardNavigationMode = ValueOf<typeof KeyboardNavigationMode>;

/** The order in which Tab visits elements. */
export class KeyboardNavigation {
  static readonly tabIndexProperty = attachedProperty(this, 'TabIndex', integerType, { default: 2 ** 31 - 1 });
  static readonly isTabStopProperty = attachedProperty(this, 'IsTabStop', Boolean, {
    default: true,
    affects: 'render',
  });
  static readonly tabNavigationProperty = attachedProperty(this, 'TabNavigation', KeyboardNavigationMode);
  static readonly directionalNavigationProperty = attachedProperty(
    this,
    'DirectionalNavigation',
    KeyboardNavigationMode,
    {
      changed: () =>
        warnOnce('KeyboardNavigation.DirectionalNavigation is not applied yet: arrow keys do not move the focus.'),
    },
  );
  /** Whether Enter clicks a button. */
  static readonly acceptsReturnProperty = attachedProperty(this, 'AcceptsReturn', Boolean);
}

const modeOf = (element: UIElement): KeyboardNavigationMode =>
  element.getValue(KeyboardNavigation.tabNavigationProperty);

export function isTabStop(element: UIElement): boolean {
  return canTakeFocus(element) && element.getValue(KeyboardNavigation.isTabStopProperty);
}

/** The element in each `Once` group that last had the focus. */
const lastVisited = new WeakMap<UIElement, UIElement>();

/** Does what Tab or Shift+Tab does. Returns false when the focus should leave the view. */
export function moveTabFocus(root: UIElement, backwards: boolean): boolean {
  const focused = Keyboard.focusedElement;
  const next =
    focused?.host === root.host && focused && focused !== root
      ? following(focused, backwards)
      : firstIn(root, backwards);
  next?.focus();
  return next !== undefined;
}

/**
 * A group is an element whose mode is not Continue, or the root. Its members are the stops and the groups inside it
 * that no inner group encloses, in order of TabIndex and then of the tree.
 */
function membersOf(group: UIElement, include?: UIElement): UIElement[] {
  const collect = (parent: UIElement): UIElement[] =>
    parent.visualChildren.flatMap((child) => {
      if (child.visibility !== 'Visible') return [];
      if (modeOf(child) !== 'Continue') return [child];
      return child === include || isTabStop(child) ? [child, ...collect(child)] : collect(child);
    });
  const index = (element: UIElement): number => element.getValue(KeyboardNavigation.tabIndexProperty);
  return collect(group).sort((a, b) => index(a) - index(b));
}

/** Where the focus lands when it arrives at a member from outside. */
function enter(member: UIElement, backwards: boolean): UIElement | undefined {
  const mode = modeOf(member);
  const own = isTabStop(member) ? member : undefined;
  if (mode === 'Continue' || mode === 'None' || (own && !backwards)) return own;
  if (mode !== 'Once') return firstIn(member, backwards) ?? own;
  const remembered = lastVisited.get(member) ?? FocusManager.getFocusedElement(member);
  return remembered && isTabStop(remembered) && member.isAncestorOf(remembered)
    ? remembered
    : (firstIn(member, backwards) ?? own);
}

function firstOf(members: UIElement[], backwards: boolean): UIElement | undefined {
  for (const member of members) {
    const stop = enter(member, backwards);
    if (stop) return stop;
  }
  return undefined;
}

function firstIn(group: UIElement, backwards: boolean): UIElement | undefined {
  return firstOf(backwards ? membersOf(group).reverse() : membersOf(group), backwards);
}

function following(focused: UIElement, backwards: boolean): UIElement | undefined {
  const inside = !backwards && !['Continue', 'None'].includes(modeOf(focused)) ? firstIn(focused, false) : undefined;
  if (inside) return inside;
  for (let member = focused, group = focused.visualParent; group; group = group.visualParent) {
    const mode = modeOf(group);
    if (mode === 'Continue' && group.visualParent) continue;
    if (mode === 'Once') lastVisited.set(group, focused);
    else if (mode !== 'None') {
      const members = backwards ? membersOf(group, member).reverse() : membersOf(group, member);
      const next = firstOf(members.slice(members.indexOf(member) + 1), backwards);
      if (next) return next;
      if (mode === 'Cycle') return firstOf(members, backwards);
      if (mode === 'Contained') return focused;
    }
    if (backwards && isTabStop(group)) return group;
    member = group;
  }
  return undefined;
}
