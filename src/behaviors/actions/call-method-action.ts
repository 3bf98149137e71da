import { dependencyProperty, typeNameOf } from '../../properties/index.js';
import { memberKey, memberKeys, pascalCase, suggest } from '../../syntax/index.js';
import { TargetedTriggerAction } from '../attaching/base-classes.js';
import { $warn } from '../internals.js';

/** Calls a method. One with two parameters gets the sender and the event's arguments, and one with one the arguments. */
export class CallMethodAction extends TargetedTriggerAction<object> {
  static readonly methodNameProperty = dependencyProperty(this, 'MethodName', String);

  declare methodName: string;

  protected override invoke(args: unknown): unknown {
    const { target, methodName: name } = this;
    if (target === null) return undefined;
    const method: unknown = Reflect.get(Object(target), memberKey(Object(target), name) ?? '');
    if (typeof method === 'function')
      return method.apply(target, method.length === 0 ? [] : [this.associatedObject, args].slice(-method.length));
    return this[$warn](
      `${typeNameOf(target)} has no method '${name}'.${suggest(name, memberKeys(Object(target)).map(pascalCase))}`,
    );
  }
}
