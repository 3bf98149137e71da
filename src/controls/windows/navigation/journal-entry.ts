import { $content } from '../../../media/index.js';
import { attachedProperty, DependencyObject } from '../../../properties/index.js';
import { $path } from '../../internals.js';

/** A place that a frame has been. */
export class JournalEntry extends DependencyObject {
  static readonly nameProperty = attachedProperty(this, 'Name', String).addOwner(this);
  /** Keeps a page that was loaded by its address, which is otherwise made anew at each visit. */
  static readonly keepAliveProperty = attachedProperty(this, 'KeepAlive', Boolean);

  declare name: string;

  /** @internal The file of the project that `source` names. */
  [$path]: string | undefined;
  /** @internal */
  [$content]: unknown;

  /** @internal */
  constructor(
    readonly source: string | null,
    content: unknown,
  ) {
    super();
    this[$content] = content;
  }
}
