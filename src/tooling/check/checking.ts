import { FrameworkTemplate, ResourceDictionary, Style } from '../../framework/index.js';
import { Window } from '../../controls/index.js';
import { type Need, typeFinder, type XamlType } from '../../markup/index.js';
import {
  nameOf,
  type NamespaceScope,
  type ObjectSyntax,
  resolveTypeName,
  type SourceText,
  suggest,
  textOf,
  XamlError,
} from '../../syntax/index.js';
import { classReference } from '../compiler/class-reference.js';
import { viewName } from '../compiler/compile-view.js';
import { CheckScript, UNTYPED, type Word } from './check-script.js';
import type { Fault } from './fault.js';
import { Place } from './places.js';
import type { ProjectFacts, Resource } from './project-facts.js';

/** The check of one file: its objects, and what its names and keys stand for. */
export class Checking {
  readonly script = new CheckScript();
  readonly faults: Fault[] = [];
  readonly root: Place;
  readonly path: string;
  readonly codeBehind: string | undefined;
  /** The class that the file defines. */
  readonly ownType: XamlType;
  /** The class of each variable that `instanceOf` has given. Its dependency properties need no declaration. */
  readonly classes = new Map<string, XamlType>();
  readonly #written = new Map<ObjectSyntax, Place>();
  readonly #resources = new Map<ObjectSyntax, Map<string, Resource>>();

  constructor(
    readonly facts: ProjectFacts,
    readonly source: SourceText,
    root: ObjectSyntax,
  ) {
    this.path = source.file;
    this.root = new Place(root, this.typeOf);
    const note = (place: Place): void => {
      this.#written.set(place.node, place);
      place.children.forEach(note);
    };
    note(this.root);
    this.codeBehind = facts.code.get(`${this.path}.ts`);
    this.ownType = this.typeOfFile(this.path, root);
  }

  readonly typeOf = (
    node: Pick<ObjectSyntax, 'namespace' | 'name' | 'start'> & { isExtension?: boolean },
    path = this.path,
  ): XamlType | undefined => typeFinder(this.source, this.facts.project.seenFrom(path))(node, node.isExtension);

  typeOfFile(path: string, root: ObjectSyntax): XamlType {
    const parts = textOf(root.directives.get('Class'))?.split('.') ?? [];
    const name = viewName(parts.pop(), path);
    const { project } = this.facts;
    const declares = project.seenFrom(path).findType(parts.join('.'), name)?.declares ?? (() => false);
    return { name, plan: project.viewAt(path), described: this.typeOf(root, path)?.described, declares };
  }

  typeInText(text: string, namespaces: NamespaceScope): XamlType | undefined {
    try {
      return this.typeOf(resolveTypeName(text, namespaces, 0, this.source));
    } catch (error) {
      if (error instanceof XamlError) return undefined;
      throw error;
    }
  }

  /** The name that a member such as DataType has, as text or in an {x:Type}. */
  typeNameIn(place: Place, member: string): Word | undefined {
    const given = place.child(member);
    if (given) return given.name === 'Type' ? (given.argument('TypeName') ?? given.argument('Type')) : undefined;
    return place.text(member) === undefined ? undefined : place.argument(member);
  }

  typeIn(place: Place, member: string): XamlType | undefined {
    const name = this.typeNameIn(place, member);
    return name && this.typeInText(name.text, place.node.namespaces);
  }

  /** The type of a class itself, as TypeScript. */
  classOf(type: XamlType): string {
    return classReference(this.facts.project.folder.fileAt(this.path), type);
  }

  /** A variable that holds an instance of a type. */
  instanceOf(type: XamlType | undefined): string {
    if (!type) return UNTYPED;
    const variable = this.script.let(`$.instance<${this.classOf(type)}>()`);
    this.classes.set(variable, type);
    return variable;
  }

  /** The class of an element, which for the root is the one that the file defines. */
  exactType(place: Place): XamlType | undefined {
    return place === this.root ? this.ownType : place.type;
  }

  report({ text, start }: Word, message: string, need?: Need): void {
    this.faults.push({ start, length: text.length, message, need });
  }

  require(call: string, { text, start }: Word, message: string): void {
    if (!call.includes(`(${UNTYPED}`)) this.script.require(call, { start, length: text.length, message });
  }

  /** The element with a name, in the template that a place is in, or else in one further out. */
  named(place: Place, name: string): Place | undefined {
    return this.#namedAround(place).find(({ node }) => nameOf(node) === name);
  }

  /** Finds a name, or reports it unless something outside the file may have it. */
  expectNamed(place: Place, word: Word): Place | undefined {
    const name = word.text.trim();
    const found = this.named(place, name);
    const mayBeOutside = !this.root.is(Window) && this.facts.hasNameOutside(name, this.path);
    if (found || mayBeOutside || /\bregisterName\b/i.test(this.codeBehind ?? '')) return found;
    const names = this.#namedAround(place).map(({ node }) => nameOf(node)!);
    // A resource is used in places that it does not know, and sees their names.
    const isElsewhere = [...this.#written.keys()].some((node) => nameOf(node) === name);
    if (isElsewhere && [place, ...this.#writtenAncestors(place)].some((each) => each.isResource)) return undefined;
    this.report(
      word,
      `Nothing is named '${name}'.${isElsewhere ? ' The element of that name is inside a template.' : suggest(name, names)}`,
    );
    return undefined;
  }

  /** The resource that a key finds from a place. */
  resource(place: Place, key: string): Resource | undefined {
    return this.resourcesAround(place)
      .find((resources) => resources.has(key))
      ?.get(key);
  }

  /** The dictionaries that a StaticResource searches, the nearest first. */
  resourcesAround(place: Place): Map<string, Resource>[] {
    const app = this.facts.applicationOf(this.path);
    const appRoot = app && app !== this.path && this.facts.rootOf(app);
    const owners = [
      ...this.#writtenAncestors(place).map(({ node }) => ({ node, path: this.path })),
      ...(appRoot ? [{ node: appRoot, path: app }] : []),
    ];
    return owners.map(({ node, path }) => {
      if (!this.#resources.has(node)) this.#resources.set(node, this.facts.resourcesOf(node, path));
      return this.#resources.get(node)!;
    });
  }

  /** Whether a place also sees the resources of whoever uses it. */
  isOpenEnded(place: Place): boolean {
    const app = this.facts.applicationOf(this.path);
    const isInTemplate =
      !this.root.is(Window) && this.#writtenAncestors(place).some((each) => each.is(FrameworkTemplate));
    return isInTemplate || this.root.is(ResourceDictionary) || !app || !this.facts.rootOf(app);
  }

  /** Where a resource of this file is declared. */
  placeOf({ node }: Resource): Place | undefined {
    return this.#written.get(node);
  }

  /** A style or a template may be checked where it is used, but its keys are looked up where it is written. */
  #writtenAncestors({ node }: Place): Place[] {
    return this.#written.get(node)?.ancestors ?? this.#written.get(this.root.node)!.ancestors.concat(this.root);
  }

  #namedAround(place: Place): Place[] {
    const isScope = (each: Place): boolean => each.is(FrameworkTemplate) || each.is(Style) || !each.parent;
    const within = (scope: Place): Place[] =>
      scope.children.flatMap((child) => [child, ...(isScope(child) ? [] : within(child))]);
    return [place, ...place.ancestors]
      .filter(isScope)
      .flatMap((scope) => [...within(scope), scope])
      .filter(({ node }) => nameOf(node));
  }
}
