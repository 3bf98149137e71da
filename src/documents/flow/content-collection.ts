import { $contentChanged, type TextContainer } from '../../controls/index.js';
import { $checkNoOtherParent, type LogicalElement } from '../../framework/index.js';
import { type Class, describeValue, typeNameOf } from '../../properties/index.js';
import { type CollectionChange, ObservableCollection } from '../../reactive/index.js';

/** The blocks, rows, cells or pages of a part of a document. */
export class ContentCollection<T extends LogicalElement> extends ObservableCollection<T> {
  readonly #owner: LogicalElement & TextContainer;
  readonly #type: Class<T>;

  /** @internal */
  constructor(owner: LogicalElement & TextContainer, type: Class<T>) {
    super();
    this.#owner = owner;
    this.#type = type;
  }

  protected override validateItem(item: T): void {
    const isRight: boolean = item instanceof this.#type;
    if (!isRight)
      throw new TypeError(`A ${typeNameOf(this.#owner)} takes a ${this.#type.name} here, not ${describeValue(item)}.`);
    item[$checkNoOtherParent](this.#owner);
  }

  protected override onChanged(change: CollectionChange<T>): void {
    if (change.kind === 'splice') {
      const staying = change.removed.length > 0 ? new Set(change.added) : undefined;
      for (const item of change.removed) if (!staying!.has(item)) this.#owner.removeLogicalChild(item);
      for (const item of change.added) this.#owner.addLogicalChild(item);
    }
    this.#owner[$contentChanged](true);
  }
}
