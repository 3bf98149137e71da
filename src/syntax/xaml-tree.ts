import type { NamespaceScope, XmlText } from './xml-tree.js';

export const XAML_NAMESPACE = 'http://schemas.microsoft.com/winfx/2006/xaml';
export const PRESENTATION_NAMESPACE = 'http://schemas.microsoft.com/winfx/2006/xaml/presentation';

export interface TypeName {
  readonly namespace: string;
  readonly name: string;
  /** The offset of the name in the source. */
  readonly start: number;
}

/** An object element or a markup extension. */
export interface ObjectSyntax extends TypeName {
  readonly kind: 'object';
  readonly isExtension: boolean;
  readonly namespaces: NamespaceScope;
  /** x:Key, x:Name and the like, by their names without the prefix. */
  readonly directives: ReadonlyMap<string, MemberSyntax>;
  readonly members: readonly MemberSyntax[];
  readonly positional: readonly NodeSyntax[];
}

/** An attribute, a property element, a named argument, or an element's content. */
export interface MemberSyntax {
  /** Undefined for content. */
  readonly name: string | undefined;
  /** The type before the dot, if there is one. */
  readonly owner?: TypeName | undefined;
  readonly start: number;
  readonly namespaces: NamespaceScope;
  /** Text is as written: what its white space means depends on the member. */
  readonly values: readonly NodeSyntax[];
  readonly isAttribute: boolean;
  readonly preservesSpace: boolean;
}

export type NodeSyntax = ObjectSyntax | XmlText;

export function memberNamed(object: ObjectSyntax, name: string | undefined): MemberSyntax | undefined {
  return object.members.find((member) => member.name === name && (!member.owner || member.owner.name === object.name));
}

/** The member's value, if that is one piece of text. */
export function textOf(member: MemberSyntax | undefined): string | undefined {
  const [value, second] = member?.values ?? [];
  return value?.kind === 'text' && !second ? value.text.trim() : undefined;
}

/** The object's x:Name or Name. */
export function nameOf(object: ObjectSyntax): string | undefined {
  return textOf(object.directives.get('Name') ?? memberNamed(object, 'Name'));
}

/** The object and every object inside it. */
export function* descendants(object: ObjectSyntax): Generator<ObjectSyntax> {
  yield object;
  for (const value of [...object.positional, ...object.members.flatMap(({ values }) => values)]) {
    if (value.kind === 'object') yield* descendants(value);
  }
}
