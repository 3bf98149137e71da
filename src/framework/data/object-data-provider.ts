import {
  dependencyProperty,
  describeValue,
  enumNames,
  type EnumObject,
  type PropertyType,
  typeNameOf,
  type XamlDescription,
} from '../../properties/index.js';
import { ObservableCollection } from '../../reactive/index.js';
import { memberKey, memberKeys, pascalCase, suggest } from '../../syntax/index.js';
import { DataSourceProvider } from './data-source-provider.js';

/** @internal What `sys:Enum` stands for. */
export class SystemEnum {
  static getNames(type: unknown): string[] {
    if (typeof type !== 'object' || !type) throw new TypeError(`${describeValue(type)} is not an enum.`);
    return enumNames(type as EnumObject);
  }

  static getValues(type: unknown): unknown[] {
    return SystemEnum.getNames(type).map((name) => (type as EnumObject)[name]);
  }
}

/** Makes an object, or calls a method, and gives bindings the result. */
export class ObjectDataProvider extends DataSourceProvider {
  static readonly xaml: XamlDescription = {
    members: { ObjectType: Function, ConstructorParameters: { listOf: Object }, MethodParameters: { listOf: Object } },
    essential: ['ObjectType', 'ObjectInstance', 'ConstructorParameters', 'MethodParameters'],
  };
  static readonly objectTypeProperty = dependencyProperty(this, 'ObjectType', Object);
  static readonly objectInstanceProperty = dependencyProperty(this, 'ObjectInstance', Object);
  static readonly methodNameProperty = dependencyProperty(this, 'MethodName', String);

  /** The class to construct, or whose static method to call. An enum has `GetValues` and `GetNames`. */
  declare objectType: PropertyType | null;
  /** The object to use in place of a new one. Another provider stands for its data. */
  declare objectInstance: unknown;
  declare methodName: string;
  readonly constructorParameters: ObservableCollection<unknown> = new ObservableCollection();
  readonly methodParameters: ObservableCollection<unknown> = new ObservableCollection();

  #made: { readonly recipe: readonly unknown[]; readonly instance: unknown } | undefined;

  protected override prepareQuery(): () => unknown {
    const { objectType: type, objectInstance: given, methodName: name } = this;
    const [instance, error] = given instanceof DataSourceProvider ? [given.data, given.error] : [given, null];
    const [forConstructor, forMethod] = [this.constructorParameters.toArray(), this.methodParameters.toArray()];
    return () => {
      if (error !== null) throw error;
      if (type && given !== null) throw new Error('It has both an ObjectType and an ObjectInstance. Remove one.');
      if (!type) return instance !== null && name ? callMethod(instance, name, forMethod) : instance;
      if (typeof type !== 'function') return callMethod(SystemEnum, name, [forMethod[0] ?? type]);
      const isStatic = name && memberKey(type, name) !== undefined;
      const target = isStatic || type === SystemEnum ? type : this.#construct(type, forConstructor);
      return name ? callMethod(target, name, forMethod) : target;
    };
  }

  /** The object is kept while only the method or its parameters change. */
  #construct(type: Function, parameters: readonly unknown[]): unknown {
    const recipe = [type, ...parameters];
    const known = this.#made?.recipe;
    if (known?.length !== recipe.length || recipe.some((part, index) => part !== known[index]))
      this.#made = { recipe, instance: Reflect.construct(type, parameters) };
    return this.#made!.instance;
  }
}

function callMethod(target: unknown, name: string, parameters: readonly unknown[]): unknown {
  const holder: object = Object(target);
  const key = memberKey(holder, name);
  const method: unknown = key === undefined ? undefined : Reflect.get(holder, key);
  if (typeof method === 'function') return Reflect.apply(method, target, parameters);
  const type = target === SystemEnum ? 'Enum' : typeof target === 'function' ? target.name : typeNameOf(target);
  throw new Error(`${type} has no method '${name}'.${suggest(name, memberKeys(holder).map(pascalCase))}`);
}
