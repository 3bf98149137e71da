import { $content, Rect, Size, type SvgNode, TileBrush, type TileContent } from '../../media/index.js';
import {
  $assign,
  $join,
  $leave,
  $visit,
  type DependencyObject,
  dependencyProperty,
  type Freezable,
} from '../../properties/index.js';
import { Notifier } from '../../reactive/index.js';
import { UIElement } from '../elements/ui-element.js';
import { changeListeners, type Visual } from '../elements/visual.js';
import { $isWithin, $setTreeParent, $treeParent, $updateTreeParent, $viewHost, $visualParent } from '../internals.js';
import { layoutQueue } from '../layout/layout-queue.js';
import { contextElement } from '../tree/context-element.js';
import { boundsInParent } from './visual-bounds.js';
import { visualSvg } from './visual-svg.js';

/** For each element that a brush has painted since it last changed: what tells that brush's users of the next change. */
const painted = new WeakMap<Visual, Set<() => void>>();

function tellBrushes(changed: Visual): void {
  for (let visual: Visual | undefined = changed; visual; visual = visual[$visualParent]) {
    const listeners = painted.get(visual);
    if (!listeners) continue;
    painted.delete(visual);
    for (const listener of listeners) listener();
  }
}

/** Paints with a live picture of an element: one that is shown elsewhere, or one of the brush's own. */
export class VisualBrush extends TileBrush {
  static readonly visualProperty = dependencyProperty(this, 'Visual', UIElement, {
    changed: (brush) => brush.#prepareSoon(),
  });
  static readonly autoLayoutContentProperty = dependencyProperty(this, 'AutoLayoutContent', Boolean, { default: true });

  declare visual: UIElement | null;
  /** Whether an element that has no parent is laid out, at the size that it asks for. */
  declare autoLayoutContent: boolean;
  readonly #changes = new Notifier();
  /** The element with no place of its own, which takes its data context and resources from the brush's user. */
  #lodger: UIElement | undefined;

  constructor(visual?: UIElement | null) {
    super();
    this[$assign]({ visual });
  }

  /** @internal */
  override [$visit](action: (part: Freezable) => void): void {
    this.#changes.track();
    super[$visit](action);
  }

  /** @internal */
  override [$join](owner: DependencyObject): void {
    super[$join](owner);
    this.#prepareSoon();
  }

  /** @internal */
  override [$leave](owner: DependencyObject): void {
    super[$leave](owner);
    this.#prepareSoon();
  }

  /** @internal */
  protected override [$content](defs: SvgNode[]): TileContent | undefined {
    const { visual } = this;
    if (!visual) return undefined;
    this.#prepare();
    const content = { bounds: boundsInParent(visual), nodes: visualSvg(visual, defs) };
    changeListeners.add(tellBrushes);
    painted.set(visual, (painted.get(visual) ?? new Set<() => void>()).add(this.#visualChanged));
    return content;
  }

  readonly #visualChanged = (): void => {
    this.#prepareSoon();
    this.#changes.notify();
  };

  /** It waits, because an element that XAML is still building has no parent yet. */
  #prepareSoon(): void {
    layoutQueue.afterLayout(this.#prepare);
  }

  readonly #prepare = (): void => {
    const { visual } = this;
    const isLoose = visual && !visual[$visualParent] && !visual[$viewHost]?.roots.includes(visual);
    const context = contextElement(this);
    if (this.#lodger !== visual || !context) {
      this.#lodger?.[$updateTreeParent]();
      this.#lodger = undefined;
    }
    if (!isLoose) return;
    if (context && !visual.parent && (!visual[$treeParent] || visual === this.#lodger) && !context[$isWithin](visual))
      (this.#lodger = visual)[$setTreeParent](context);
    if (!this.autoLayoutContent) return;
    visual.measure(Size.infinite);
    visual.arrange(Rect.fromSize(visual.desiredSize));
  };
}
