import { attachedProperty, DependencyObject } from '../../../properties/index.js';

/** A place that a frame has been. */
export class JournalEntry extends DependencyObject {
  static readonly nameProperty = attachedProperty(this, 'Name', String).addOwner(this);
  /** Keeps a page that was loaded by its address, which is otherwise made anew at each visit. */
  static readonly keepAliveProperty = attachedProperty(this, 'KeepAlive', Boolean);

  declare name: string;

  /** @internal The file of the project that `source` names. */
  path: string | undefined;

  /** @internal */
  constructor(
    readonly source: string | null,
    /** @internal */
    public content: unknown,
  ) {
    super();
  }
}
