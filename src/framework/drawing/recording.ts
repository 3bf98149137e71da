import { $svg, DrawingGroup, svg, type SvgNode } from '../../media/index.js';
import { $trackChanges } from '../../properties/index.js';
import { untracked, Watcher } from '../../reactive/index.js';
import { locations, reportUncaught } from '../dispatch/problems.js';
import { guarded } from '../dispatch/problems.js';
import type { UIElement } from '../elements/ui-element.js';
import { $markForFrame, $overridesRender } from '../internals.js';
import { RESTYLED } from '../rendering/appearance.js';
import { unloadedEvent } from '../tree/lifetime.js';

const recordings = new WeakMap<UIElement, Recording>();
const watchedForUnloading = new WeakSet<UIElement>();

/** Hears of the first change to what it has read, and leaves the reading again to whoever next needs it. */
class Tripwire extends Watcher<void> {
  constructor(
    readonly read: () => void,
    protected readonly react: () => void,
  ) {
    super();
  }

  override run(): void {
    this.stop();
    untracked(this.react);
  }
}

/** What an element's `onRender` has drawn. It stands until the element is arranged again, or something that it read changes. */
export class Recording {
  readonly drawing = new DrawingGroup();
  #graphics: SvgNode | undefined;
  readonly #inputs: Tripwire;
  /** A change to a brush or the like that was drawn with needs no new `onRender`, which may have begun its animation. */
  readonly #parts: Tripwire;

  private constructor(element: UIElement) {
    this.#inputs = new Tripwire(
      () => {
        const context = this.drawing.open();
        try {
          element['onRender'](context);
        } catch (error) {
          reportUncaught(error, locations.get(element));
        } finally {
          context.close();
        }
      },
      () => element.invalidateVisual(),
    );
    this.#parts = new Tripwire(
      () => this.drawing[$trackChanges](),
      () => {
        this.#graphics = undefined;
        element[$markForFrame](RESTYLED);
      },
    );
  }

  static of(element: UIElement): Recording | undefined {
    if (!element[$overridesRender]) return undefined;
    const known = recordings.get(element);
    if (known) return known;
    const recording = new Recording(element);
    recordings.set(element, recording);
    guarded(() => recording.#inputs.watch());
    if (!watchedForUnloading.has(element)) {
      watchedForUnloading.add(element);
      // This lets go of the view model's signals.
      element.addHandler(unloadedEvent, () => element.invalidateVisual());
    }
    return recording;
  }

  static forget(element: UIElement): void {
    const recording = recordings.get(element);
    if (!recording) return;
    recording.#inputs.stop();
    recording.#parts.stop();
    recordings.delete(element);
  }

  /** The very same node for as long as the picture is the same. */
  get graphics(): SvgNode {
    if (this.#graphics) return this.#graphics;
    const defs: SvgNode[] = [];
    const nodes = this.drawing[$svg](defs);
    this.#parts.watch();
    return (this.#graphics = svg('g', {}, defs.length > 0 ? [...nodes, svg('defs', {}, defs)] : nodes));
  }
}
