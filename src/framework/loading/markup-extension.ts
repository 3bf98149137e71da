import type { DependencyProperty } from '../../properties/index.js';

/** Where a markup extension stands. */
export interface MarkupContext {
  readonly targetObject: object | undefined;
  /** The name of the member, when it is not a dependency property. */
  readonly targetProperty: DependencyProperty | string | undefined;
  /** The root object of the XAML file. */
  readonly rootObject: object | undefined;
}

/** The base of `{local:Name …}`. Unnamed arguments go to the constructor, and named ones to members. */
export abstract class MarkupExtension {
  /** The value for the target, which may be a binding. In a template this runs once for each copy. */
  abstract provideValue(context: MarkupContext): unknown;
}
