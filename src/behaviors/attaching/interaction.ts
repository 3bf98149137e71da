import { $viewHost, LogicalElement } from '../../framework/index.js';
import { type Class, type DependencyObject, readOnlyAttachedProperty, typeNameOf } from '../../properties/index.js';
import { $ownerElement } from '../internals.js';
import { Attachable, AttachedList } from './attachable.js';
import { Behavior, InteractionTrigger } from './base-classes.js';
import { followPresence } from './presence.js';

/** Gives each object a list of its own, on first use. */
function listsOf<Item extends Attachable>(
  itemType: Class<Item>,
  refusal: string,
): (owner: DependencyObject) => AttachedList<Item> {
  const lists = new WeakMap<DependencyObject, AttachedList<Item>>();
  return (owner) => {
    if (lists.has(owner)) return lists.get(owner)!;
    if (!(owner instanceof LogicalElement || owner instanceof Attachable))
      throw new TypeError(`A ${typeNameOf(owner)} cannot have behaviours or triggers. Move them to an element.`);
    const list = new AttachedList(owner, itemType, refusal);
    lists.set(owner, list);
    list.setTarget(owner);
    if (owner instanceof LogicalElement) followPresence(owner, (isShown) => list.setShown(isShown));
    if ((owner instanceof LogicalElement ? owner : owner[$ownerElement])?.[$viewHost]) list.setShown(true);
    return list;
  };
}

const behaviorsOf = listsOf<Behavior>(Behavior, 'Interaction.Behaviors holds behaviours');
const triggersOf = listsOf<InteractionTrigger>(
  InteractionTrigger,
  'Interaction.Triggers holds the triggers of its own namespace',
);

/** The behaviours and the triggers of any element. */
export class Interaction {
  /** @internal */
  static readonly behaviorsProperty = readOnlyAttachedProperty(this, 'Behaviors', Object, { compute: behaviorsOf })
    .property;
  /** @internal */
  static readonly triggersProperty = readOnlyAttachedProperty(this, 'Triggers', Object, { compute: triggersOf })
    .property;

  static getBehaviors(element: DependencyObject): AttachedList<Behavior> {
    return behaviorsOf(element);
  }

  static getTriggers(element: DependencyObject): AttachedList<InteractionTrigger> {
    return triggersOf(element);
  }
}
