import { Point } from '../../../media/index.js';
import { camelCase } from '../../../syntax/index.js';
import type { UIElement } from '../../elements/ui-element.js';
import { $raisePair } from '../../internals.js';
import type { DataObject } from './data-object.js';
import { type DragDropEffects, DragEventArgs } from './drag-event-args.js';
import { dragEvents } from './drag-events.js';

/** Tells the elements that some data is dragged over, whether it comes from the application or from outside. */
export class DropTracker {
  #target: UIElement | null = null;
  #position = Point.origin;
  #effect: DragDropEffects = 'None';

  constructor(
    public data: DataObject,
    private readonly allowed: readonly DragDropEffects[],
  ) {}

  /** Returns what a drop would do. */
  moveTo(element: UIElement | null, position: Point): DragDropEffects {
    const target = element?.allowDrop ? element : null;
    this.#position = position;
    if (target !== this.#target) {
      this.leave();
      this.#target = target;
      this.#raise('DragEnter');
    }
    return (this.#effect = this.#raise('DragOver'));
  }

  leave(): DragDropEffects {
    this.#raise('DragLeave');
    this.#target = null;
    return (this.#effect = 'None');
  }

  /** Returns what the drop has done. */
  drop(): DragDropEffects {
    return this.#effect === 'None' ? this.leave() : this.#raise('Drop');
  }

  #raise(name: 'DragEnter' | 'DragOver' | 'DragLeave' | 'Drop'): DragDropEffects {
    if (!this.#target) return 'None';
    const args = new DragEventArgs(dragEvents[`preview${name}Event`], this.data, this.allowed, this.#position);
    if (name === 'Drop') args.effects = this.#effect;
    this.#target[$raisePair](args, dragEvents[`${camelCase(name) as Uncapitalize<typeof name>}Event`]);
    return this.allowed.includes(args.effects) ? args.effects : 'None';
  }
}
