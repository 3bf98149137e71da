import { $trackChanges, Freezable } from '../../properties/index.js';
import { Reaction } from '../../reactive/index.js';
import { guarded } from '../dispatch/problems.js';
import { handlerType } from '../events/routed-event.js';
import { Feature } from '../loading/feature.js';

/** Lets XAML handle `Changed` on a brush, a transform or the like. It runs for a change to any of its parts. */
export const freezableChanges = new Feature(['"changed"'], () => {
  Object.assign(Freezable, { xaml: { members: { Changed: handlerType } } });
  Object.defineProperty(Freezable.prototype, 'changed', {
    set(this: Freezable, handler: (sender: Freezable) => unknown) {
      let changes = 0;
      const read = (): number => (this[$trackChanges](), changes++);
      new Reaction(read, () => guarded(() => handler(this))).watch();
    },
  });
});
