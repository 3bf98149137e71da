import { Thickness } from '../../../media/index.js';
import type { UIElement } from '../../elements/ui-element.js';
import { $visualParent } from '../../internals.js';
import { isClose, isLess } from '../../layout/lengths.js';
import { isTabStop, KeyboardNavigation, membersOf, rememberedStop } from './keyboard-navigation.js';

export type Direction = 'Left' | 'Right' | 'Up' | 'Down';

/** A box as someone who looks in the direction sees it: from `near` to `far`, and from side to side. */
interface Span {
  readonly near: number;
  readonly far: number;
  readonly start: number;
  readonly end: number;
}

const MODE = KeyboardNavigation.directionalNavigationProperty;

/** The order of an arrow key: to the nearest stop on the page in its direction, group by group. */
export class ArrowOrder {
  constructor(private readonly direction: Direction) {}

  after(focused: UIElement): UIElement | undefined {
    const lane = this.#spanOf(focused);
    for (let member = focused, group = focused[$visualParent]; group; group = group[$visualParent]) {
      const mode = group.getValue(MODE);
      if (mode === 'Continue' && group[$visualParent]) continue;
      const next = mode === 'Once' ? undefined : this.#nearest(group, lane, member);
      if (next || mode === 'Contained') return next;
      if (mode === 'Cycle') return this.#nearest(group, lane);
      member = group;
    }
    return undefined;
  }

  /**
   * The best stop in a group beyond one of its members, or else from the group's near edge. For a member in the lane of
   * the focused element only the distance ahead counts, and for any other the distance aside counts too.
   */
  #nearest(group: UIElement, lane: Span, origin?: UIElement): UIElement | undefined {
    const from = this.#spanOf(origin ?? group);
    const ranked = membersOf(group, MODE).flatMap((member) => {
      const to = this.#spanOf(member);
      const ahead = to.near - from.near;
      const isInLane = isLess(lane.start, to.end) && isLess(to.start, lane.end);
      const isBeyond = !isLess(to.near, from.far) || (isInLane && isLess(from.near, to.near));
      if (origin && (!isBeyond || member.isAncestorOf(origin))) return [];
      const distance = Math.hypot(ahead, to.start - (origin ? from : lane).start);
      return [{ member, distance, score: isInLane ? ahead : distance }];
    });
    ranked.sort((a, b) => (isClose(a.score, b.score) ? a.distance - b.distance : a.score - b.score));
    for (const { member } of ranked) {
      if (isTabStop(member)) return member;
      const mode = member.getValue(MODE);
      const remembers = mode === 'Once' || member.getValue(KeyboardNavigation.tabNavigationProperty) === 'Once';
      const stop = mode !== 'None' && ((remembers && rememberedStop(member)) || this.#nearest(member, lane));
      if (stop) return stop;
    }
    return undefined;
  }

  #spanOf(element: UIElement): Span {
    // What a negative margin adds, as it does to a selected tab, only overlaps the neighbours.
    const overlaps = Object.values((element as { margin?: Thickness }).margin ?? {}).map((side: number) =>
      Math.max(0, -side),
    );
    const own = new Thickness(...overlaps).inside(element.renderSize);
    const { x, y, right, bottom } = element.transformToAncestor().transformBounds(own);
    const { direction } = this;
    const [near, far, start, end] =
      direction === 'Up' || direction === 'Down' ? [y, bottom, x, right] : [x, right, y, bottom];
    return direction === 'Up' || direction === 'Left'
      ? { near: -far, far: -near, start, end }
      : { near, far, start, end };
  }
}
