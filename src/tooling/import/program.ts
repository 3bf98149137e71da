import { readdirSync, readFileSync } from 'node:fs';
import { findStockType } from '../../markup/index.js';
import type { Class } from '../../properties/index.js';
import { packageFile } from '../project/package-files.js';
import { nearest } from '../project/project-folder.js';
import type { CsType } from './cs-type.js';
import { attributesOf, field, hasModifier, type Node, partsOf } from './csharp.js';
import type { Declaration, Member } from './declarations.js';

/** The commands of every MVVM library, and of nearly every project, go by these names. */
export const RELAY_COMMAND = /^I?(Async)?(Relay|Delegate|Action)Command(Async)?$/;
export const NOTIFYING = /^(On|Raise|Notify|Fire|Send|Invoke)?(Of)?Property(Changed|Change|Changing)$/;
export const SETTING = /^(Set|RaiseAndSet)/;
export const NOTIFYING_EVENT = /^(PropertyChanged|PropertyChanging|CanExecuteChanged|ErrorsChanged)$/;

const NOTIFYING_BASE =
  /^(INotifyPropertyChanged|ICommand|Observable(Object|Recipient|Validator)|BindableBase|ViewModel(Base)?|BaseViewModel|PropertyChangedBase|ReactiveObject|Model|Screen)$/;

/** What `xamlet` exports, and whether each is only a type. */
function publicNames(): Map<string, boolean> {
  const lists = readdirSync(packageFile('api'))
    .filter((file) => file.endsWith('.d.ts'))
    .flatMap((file) =>
      Array.from(readFileSync(packageFile(`api/${file}`), 'utf8').matchAll(/export (type )?\{([^}]*)\}/g)),
    );
  return new Map(
    lists.flatMap(([, all, names]) =>
      Array.from(names!.matchAll(/(type )?(\w+)\s*(?:,|$)/g), ([, own, name]) => [name!, !!(all ?? own)] as const),
    ),
  );
}

export function accessorOf({ node }: Member, keyword: 'get' | 'set'): Node | undefined {
  if (keyword === 'get' && field(node, 'value')?.type === 'arrow_expression_clause') return node;
  const keywords = keyword === 'get' ? ['get'] : ['set', 'init'];
  return partsOf(field(node, 'accessors')).find(({ children }) =>
    children.some(({ type, text }) => keywords.includes(type) || keywords.includes(text)),
  );
}

/** The block or the `=> expression` of a method or an accessor. */
export function bodyOf(node: Node | undefined): Node | undefined {
  return partsOf(node).find(({ type }) => type === 'block' || type === 'arrow_expression_clause');
}

const squeezed = (node: Node | undefined): string =>
  node?.text.replaceAll(/\/\/.*|\/\*[^]*?\*\/|\bthis\.|\s/g, '') ?? '';

/** The C# types of a project together: how they find each other, and what their members are called in TypeScript. */
export class Program {
  readonly exported = publicNames();
  readonly #byName = new Map<string, Declaration[]>();

  constructor(readonly declarations: readonly Declaration[]) {
    const taken = new Set<string>();
    for (const declaration of declarations) {
      this.#byName.set(declaration.name, [...(this.#byName.get(declaration.name) ?? []), declaration]);
      while (taken.has(`${declaration.file} ${declaration.key}`)) declaration.key += 'Of';
      taken.add(`${declaration.file} ${declaration.key}`);
    }
    for (const declaration of declarations.toSorted((a, b) => this.ancestry(a).length - this.ancestry(b).length)) {
      this.#mergeFields(declaration);
      this.#nameMembers(declaration);
    }
  }

  find({ name, args }: CsType, from: Declaration): Declaration | undefined {
    const all = RELAY_COMMAND.test(name)
      ? []
      : (this.#byName.get(name) ?? []).filter(({ typeParameters }) => typeParameters.length === args.length);
    const near = all.find(({ outer }) => outer === from) ?? all.find(({ namespace }) => namespace === from.namespace);
    const path = nearest(
      all.map((each) => each.path),
      from.path,
    );
    return near ?? all.find((each) => each.path === path);
  }

  /** A type, and then those of the project that it extends or implements. */
  ancestry(declaration: Declaration): Declaration[] {
    const all = new Set([declaration]);
    for (const each of all) for (const base of each.bases) all.add(this.find(base, each) ?? declaration);
    return [...all];
  }

  /** The class of Xamlet that a type extends in the end. */
  stockBase(declaration: Declaration): Class | undefined {
    const names = this.ancestry(declaration).flatMap((each) => [
      ...each.bases.filter((base) => !this.find(base, each)).map(({ name }) => name),
      each.view?.root,
    ]);
    return names
      .map((name) => (name && this.exported.get(name) === false ? findStockType(name, true)?.described : undefined))
      .find(Boolean);
  }

  membersNamed(declaration: Declaration, name: string): Member[] {
    return this.ancestry(declaration).flatMap(({ members }) => members.filter((member) => member.name === name));
  }

  /** Whether bindings and commands are meant to follow its state. */
  notifies(declaration: Declaration): boolean {
    return this.ancestry(declaration).some(
      ({ bases, nodes, members }) =>
        bases.some(({ name }) => NOTIFYING_BASE.test(name)) ||
        nodes.some((node) =>
          [...attributesOf(node).keys()].some((name) => /^ObservableObject$|NotifyPropertyChanged/.test(name)),
        ) ||
        members.some(({ node }) => attributesOf(node).has('ObservableProperty')),
    );
  }

  /** The one constructor that a class can have in TypeScript. */
  constructorOf(declaration: Declaration, isMadeByXaml: boolean): Member | undefined {
    const all = declaration.members.filter(({ kind, isStatic }) => kind === 'constructor' && !isStatic);
    const whole = all.filter(
      ({ node }) =>
        !/^:\s*this\b/.test(partsOf(node).find(({ type }) => type === 'constructor_initializer')?.text ?? ''),
    );
    const longestFirst = whole.sort((a, b) => b.parameters.length - a.parameters.length);
    return (
      (isMadeByXaml ? longestFirst.find(({ parameters }) => parameters.length === 0) : undefined) ?? longestFirst[0]
    );
  }

  /** A property that only reads, writes and announces its field becomes one observable field. */
  #mergeFields({ members }: Declaration): void {
    for (const property of members.filter(({ kind }) => kind === 'property')) {
      const hasHook = members.some(({ name }) => new RegExp(`^On${property.name}Chang(ed|ing)$`).test(name));
      const generating = members.find((member) => member.kind === 'field' && member.node === property.node);
      if (generating && !hasHook) generating.mergedInto = property;
      const name = /^(?:=>|\{return)(\w+);?\}?$/.exec(squeezed(bodyOf(accessorOf(property, 'get'))))?.[1];
      const backing = members.find((member) => member.kind === 'field' && member.name === name && !member.mergedInto);
      const setter = squeezed(bodyOf(accessorOf(property, 'set')))
        .replaceAll(/(\w+)(\?\.Invoke)?\([^;]*\);/g, (call, method: string) => (NOTIFYING.test(method) ? '' : call))
        .replaceAll(/[{}]|^=>/g, '');
      const plain = new RegExp(
        `^((if\\((\\w+[!=]=\\w+|!?Equals\\(\\w+,\\w+\\))\\)(return;)?)?${name}=value|(Set|RaiseAndSet)\\w*\\(ref${name},value(,nameof\\(\\w+\\))?\\));?$`,
      );
      if (!backing || !plain.test(setter) || hasModifier(property.node, 'virtual', 'override')) continue;
      backing.mergedInto = property;
      property.initializer = backing.initializer;
    }
  }

  #nameMembers(declaration: Declaration): void {
    const inherited = this.ancestry(declaration)
      .slice(1)
      .flatMap(({ members }) => members);
    const signature = ({ name, parameters }: Member): string =>
      `${name} ${JSON.stringify(parameters.map(({ type }) => type))}`;
    const taken = new Set(inherited.filter(({ kind }) => kind === 'field').map(({ key }) => key));
    const own = declaration.members.filter(
      ({ kind, mergedInto }) => kind !== 'constructor' && kind !== 'other' && !mergedInto,
    );
    for (const member of own.sort((a, b) => Number(a.kind === 'field') - Number(b.kind === 'field'))) {
      const namesakes = member.kind === 'method' ? inherited.filter(({ name }) => name === member.name) : [];
      // The types of an override differ from those of a generic base.
      const overridden =
        namesakes.find((each) => signature(each) === signature(member)) ??
        (hasModifier(member.node, 'override') ? namesakes[0] : undefined);
      const stem = member.key;
      if (overridden) member.key = overridden.key;
      for (let count = 2; !overridden && (taken.has(member.key) || member.key === 'constructor'); count++)
        member.key = member.kind === 'field' ? `_${member.key}` : `${stem}${count}`;
      taken.add(member.key);
    }
    for (const member of declaration.members) member.key = member.mergedInto?.key ?? member.key;
  }
}
