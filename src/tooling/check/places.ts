import { ResourceDictionary } from '../../framework/index.js';
import type { XamlType } from '../../markup/index.js';
import { type Class, isSubclass } from '../../properties/index.js';
import { memberNamed, type MemberSyntax, type ObjectSyntax, textOf } from '../../syntax/index.js';

/** An object of a XAML file, with what is around it. */
export class Place {
  readonly type: XamlType | undefined;
  readonly children: readonly Place[];

  constructor(
    readonly node: ObjectSyntax,
    typeOf: (node: ObjectSyntax) => XamlType | undefined,
    readonly parent?: Place,
    /** The member of the parent that it is in. A positional argument has none. */
    readonly member?: MemberSyntax,
  ) {
    this.type = typeOf(node);
    const parts = [
      { values: node.positional, part: undefined },
      ...node.members.map((part) => ({ values: part.values, part })),
    ];
    this.children = parts.flatMap(({ values, part }) =>
      values.flatMap((value) => (value.kind === 'object' ? [new Place(value, typeOf, this, part)] : [])),
    );
  }

  /** The name of its type, without `Extension`. */
  get name(): string {
    return this.node.name.replace(/Extension$/, '');
  }

  /** From its parent outwards. */
  get ancestors(): Place[] {
    const ancestors: Place[] = [];
    for (let each = this.parent; each; each = each.parent) ancestors.push(each);
    return ancestors;
  }

  get isResource(): boolean {
    const isEntry = this.member?.name === undefined && !!this.parent?.is(ResourceDictionary);
    return isEntry || this.member?.name === 'Resources';
  }

  /** Whether its class is one of the project's own. */
  get isOwn(): boolean {
    return this.type?.plan.kind === 'import';
  }

  is(base: Class): boolean {
    return isSubclass(this.type?.described, base);
  }

  /** The object that a member is given. */
  child(name: string): Place | undefined {
    const member = memberNamed(this.node, name);
    return member && this.children.find((child) => child.member === member);
  }

  text(name: string): string | undefined {
    return textOf(memberNamed(this.node, name));
  }

  /** The text of a member that may also be the first argument, or the content, with its offset. */
  argument(name: string): { readonly text: string; readonly start: number } | undefined {
    const [value] = memberNamed(this.node, name)?.values ?? this.node.positional;
    return value?.kind === 'text' ? value : undefined;
  }
}
