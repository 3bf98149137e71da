import type { Class, XamlDescription } from '../../properties/index.js';
import { $fallback, $identity } from '../internals.js';

/** A resource key with a value of its own, which applies when no dictionary has the key. */
export class ResourceKey {
  /** @internal */
  readonly [$fallback]: (() => unknown) | undefined;

  constructor(
    readonly name: string,
    /** @internal */
    makeValue?: () => unknown,
  ) {
    this[$fallback] = makeValue;
  }

  /** @internal What dictionaries compare. Keys that mean the same have the same identity. */
  get [$identity](): unknown {
    return this;
  }

  toString(): string {
    return this.name;
  }
}

const identities = new WeakMap<object, Map<unknown, object>>();

function identityOf(type: object, id: unknown): object {
  let ofType = identities.get(type);
  if (!ofType) identities.set(type, (ofType = new Map()));
  if (!ofType.has(id)) ofType.set(id, {});
  return ofType.get(id)!;
}

/** The identity of a kind of template's key for a class, or for the name of an element of XML data. */
export function templateIdentity(kind: Class, dataType: Class | string): object {
  return typeof dataType === 'string' ? identityOf(kind, dataType) : identityOf(dataType, kind);
}

/** The classes by which a template is found for some data, the nearest first. As in WPF, no template is for Object. */
export function templateClassesOf(data: unknown): Class[] {
  const classes: Class[] = [];
  let level: object | null = Object.getPrototypeOf(Object(data));
  for (; level && level !== Object.prototype; level = Object.getPrototypeOf(level))
    classes.push(level.constructor as Class);
  return classes;
}

/** The key of the template that shows every instance of a class. */
export class DataTemplateKey extends ResourceKey {
  static readonly xaml: XamlDescription = { positional: ['DataType'], members: { DataType: Function } };

  /** @internal False while no such key exists, which spares all content the search for a template. */
  static isInUse = false;

  /** A class, or the name of an element of XML data. */
  constructor(public dataType: Class | string = Object) {
    super('DataTemplateKey');
    DataTemplateKey.isInUse = true;
  }

  /** @internal */
  override get [$identity](): unknown {
    return templateIdentity(DataTemplateKey, this.dataType);
  }

  override toString(): string {
    return `{DataTemplateKey ${(this.dataType as Class).name ?? this.dataType}}`;
  }
}

/** A key made of a class and a name, so that a library's resources cannot clash with an application's. */
export class ComponentResourceKey extends ResourceKey {
  static readonly xaml: XamlDescription = {
    positional: ['TypeInTargetAssembly', 'ResourceId'],
    members: { TypeInTargetAssembly: Function, ResourceId: Object },
  };

  /** @internal What WPF's theme has under such keys and copied templates ask for, by identity. */
  static readonly builtIn = new Map<unknown, () => unknown>();

  constructor(
    public typeInTargetAssembly: Class = Object,
    public resourceId: unknown = null,
  ) {
    super('ComponentResourceKey', () => ComponentResourceKey.builtIn.get(this[$identity])?.());
  }

  /** @internal */
  override get [$identity](): unknown {
    return identityOf(this.typeInTargetAssembly, this.resourceId);
  }

  override toString(): string {
    return `{ComponentResourceKey ${this.typeInTargetAssembly.name}, ${String(this.resourceId)}}`;
  }
}

export function describeKey(key: unknown): string {
  return typeof key === 'function' ? `{x:Type ${key.name}}` : String(key);
}
