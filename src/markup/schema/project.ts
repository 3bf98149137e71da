import type { Class, PropertyType } from '../../properties/index.js';
import type { Plan } from '../plan.js';

/** A type that XAML has named. */
export interface XamlType {
  readonly name: string;
  /** The type itself. */
  readonly plan: Plan;
  /** The type itself, when it is loaded and not only named. */
  readonly loaded?: PropertyType | undefined;
  /** The class whose description says what its members are: itself, or for a project's class its stock ancestor. */
  readonly described?: Class | undefined;
  /** Set for a type with members that no description tells of. Says which ones it declares over its ancestor's. */
  readonly declares?: ((member: string) => boolean) | undefined;
}

/** What XAML can reach besides the stock types: the files of a project, or what a reader was given. */
export interface Project {
  findType(clrNamespace: string, name: string): XamlType | undefined;
  typeNames(): Iterable<string>;
  /** The class of the XAML file at a URI. */
  findView(uri: string): Plan | undefined;
  /** The address of the file at a URI. */
  findAsset(uri: string): Plan | undefined;
  /** Says what to do about a URI that finds nothing. */
  adviseOnFile(uri: string): string;
  readonly adviceOnType: string;
}
