import { propertyChanged, trackPlainObject } from '../../reactive/index.js';

/** One member of some object, for a view model that is to edit it and know nothing else of that object. */
export interface PropertyReference<Value> {
  readonly name: string;
  /** Reads and writes the member itself. Observable, also when the member is a plain one. */
  value: Value;
}

export function propertyReference<Model extends object, Name extends keyof Model & string>(
  model: Model,
  name: Name,
): PropertyReference<Model[Name]> {
  return {
    name,
    get value(): Model[Name] {
      trackPlainObject(model);
      return model[name];
    },
    set value(value: Model[Name]) {
      model[name] = value;
      propertyChanged(model, name);
    },
  };
}
