import { ContentControl, Decorator, ItemsControl, Panel } from '../../controls/index.js';
import type { UIElement } from '../../framework/index.js';
import { typeNameOf } from '../../properties/index.js';
import { TargetedTriggerAction } from '../attaching/base-classes.js';
import { $warn } from '../internals.js';

/** Takes an element out of its parent. */
export class RemoveElementAction extends TargetedTriggerAction<UIElement> {
  protected override invoke(_parameter: unknown): void {
    const { target } = this;
    const parent = target?.parent;
    if (parent instanceof Panel) parent.children.remove(target!);
    else if (parent instanceof ItemsControl) parent.items.remove(target);
    else if (parent instanceof Decorator) parent.child = null;
    else if (parent instanceof ContentControl && parent.content === target) parent.content = null;
    else if (parent) this[$warn](`An element cannot be removed from a ${typeNameOf(parent)}.`);
  }
}
