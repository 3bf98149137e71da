import { ContentPresenter, TabControl } from '../../controls/index.js';
import {
  BindingBase,
  CollectionViewSource,
  ControlTemplate,
  DataSourceProvider,
  DataTemplate,
  findMember,
  FrameworkTemplate,
  LogicalElement,
  MarkupExtension,
  Style,
  UIElement,
} from '../../framework/index.js';
import type { XamlType } from '../../markup/index.js';
import { ExpressionSource, isSubclass } from '../../properties/index.js';
import { memberNamed, type ObjectSyntax, splitName, suggest, textOf } from '../../syntax/index.js';
import { relativeImport } from '../compiler/module-printer.js';
import { UNTYPED } from './check-script.js';
import type { Checking } from './checking.js';
import { codeContext, designContexts } from './design-data.js';
import { followPath, type Reached, UNKNOWN } from './paths.js';
import { Place } from './places.js';
import { elementSource } from './sources.js';

const FOR_ITEMS = /^(Item(Template|ContainerStyle)|Row(Style|DetailsTemplate|HeaderStyle)|CellStyle)$/;
const FOR_CELLS = /Binding$|^Cell\w*(Template|Style)$|ElementStyle$/;

/** Works out the type of the data at each place of a file. Where it cannot be sure, the data is untyped. */
export class DataTypes {
  readonly #design: Map<number, ObjectSyntax>;
  readonly #contexts = new Map<Place, string>();
  readonly #bindings = new Map<Place, Reached>();

  constructor(private readonly checking: Checking) {
    this.#design = designContexts(checking.source);
  }

  /** The variable for the DataContext that the bindings on an object start from. */
  contextOf(place: Place): string {
    if (!this.#contexts.has(place)) {
      this.#contexts.set(place, UNTYPED);
      this.#contexts.set(place, this.#ownContext(place) ?? this.#inherited(place));
    }
    return this.#contexts.get(place)!;
  }

  /** Checks a binding's source and path, and gives what they reach. */
  follow(binding: Place): Reached {
    if (!this.#bindings.has(binding)) {
      this.#bindings.set(binding, UNKNOWN);
      this.#bindings.set(binding, this.#followPath(binding));
    }
    return this.#bindings.get(binding)!;
  }

  /** Checks a path that starts at the items of a list. */
  followItems(list: Place, member: string, place: Place): Reached {
    const path = place.text(member) && place.argument(member);
    return path ? followPath(this.checking, { code: this.itemOf(list) }, path, place, () => undefined) : UNKNOWN;
  }

  itemOf(list: Place | undefined): string {
    const source = this.valueOf(list?.child(list.is(CollectionViewSource) ? 'Source' : 'ItemsSource'));
    return source === UNTYPED ? source : this.checking.script.let(`$.item(${source})`);
  }

  /** The variable for what an object gives the property that it is the value of. */
  valueOf(place: Place | undefined): string {
    const { checking } = this;
    if (!place) return UNTYPED;
    if (place.name === 'Binding') return memberNamed(place.node, 'Converter') ? UNTYPED : this.follow(place).code;
    if (place.name === 'Static') return this.staticValue(place);
    if (place.name !== 'StaticResource') return this.#instance(place.type, place);
    const resource = checking.resource(place, place.argument('ResourceKey')?.text.trim() ?? '');
    if (!resource) return UNTYPED;
    const declared = checking.placeOf(resource);
    if (declared?.name === 'StaticResource') return UNTYPED;
    return declared ? this.valueOf(declared) : this.#instance(checking.typeOf(resource.node, resource.path));
  }

  /** Checks an {x:Static} of one of the project's classes. */
  staticValue(place: Place): string {
    const { checking } = this;
    const { text = '', start = 0 } = place.argument('Member') ?? {};
    const dot = text.lastIndexOf('.');
    const type = dot < 0 ? undefined : checking.typeInText(text.slice(0, dot), place.node.namespaces);
    const app =
      type?.name === 'Application' && text.endsWith('.Current') && checking.facts.applicationOf(checking.path);
    const appRoot = app && checking.facts.rootOf(app);
    if (appRoot) return checking.instanceOf(checking.typeOfFile(app, appRoot));
    if (type?.plan.kind !== 'import' || !/^\w+$/.test(text.slice(dot + 1))) return UNTYPED;
    const owner = checking.script.let(`$.of<${checking.classOf(type)}>()`);
    const member = checking.script.member(
      owner,
      { text: text.slice(dot + 1), start: start + dot + 1 },
      'static member',
    );
    return checking.script.let(`$.next(${member})`);
  }

  #instance(type: XamlType | undefined, place?: Place): string {
    const is = (base: abstract new (...parameters: never[]) => unknown): boolean =>
      isSubclass(type?.described, base as never);
    if (is(CollectionViewSource)) {
      const source = this.valueOf(place?.child('Source'));
      return source === UNTYPED ? source : this.checking.script.let(`$.view(${source})`);
    }
    const standsForOther = is(MarkupExtension) || is(ExpressionSource) || is(DataSourceProvider);
    return type?.plan.kind === 'import' && !standsForOther ? this.checking.instanceOf(type) : UNTYPED;
  }

  #followPath(binding: Place): Reached {
    const { checking } = this;
    const holder = binding.ancestors.find((each) => !each.is(BindingBase))!;
    const element = elementSource(checking, binding, holder);
    const has = (name: string): boolean => !!memberNamed(binding.node, name);
    let start: Reached;
    if (element)
      start = {
        ...element,
        code: checking.instanceOf(element.place ? checking.exactType(element.place) : element.type),
      };
    else start = { code: has('Source') ? this.valueOf(binding.child('Source')) : this.#inherited(binding) };
    if (has('XPath') || has('BindsDirectlyToSource') || binding.child('Path')) return UNKNOWN;
    const end = binding.node.start + binding.node.name.length;
    const isBare = binding.node.isExtension && checking.source.text.startsWith(' }', end);
    const path = binding.argument('Path') ?? (isBare ? { text: '', start: end + 1 } : undefined);
    return path ? followPath(checking, start, path, binding, (place, name) => this.#elementMember(place, name)) : start;
  }

  #elementMember(element: Place, name: string): string | undefined {
    if (name === 'DataContext') return this.contextOf(element);
    if (name === 'ItemsSource') return this.valueOf(element.child(name));
    return name === 'SelectedItem' ? this.itemOf(element) : undefined;
  }

  #ownContext(place: Place): string | undefined {
    const { checking } = this;
    const design = this.#design.get(place.node.start);
    const designed = design && this.#designed(design, place);
    if (designed && (designed !== UNTYPED || design.name === 'Null')) return designed;
    const fromCode = place === checking.root ? this.#givenByCode() : undefined;
    if (fromCode) return fromCode;
    if (memberNamed(place.node, 'DataContext')) return this.valueOf(place.child('DataContext'));
    if (design || this.#isSetElsewhere(place)) return UNTYPED;
    if (place === checking.root) return this.#givenByTemplates();
    const isTyped = place.is(DataTemplate) && memberNamed(place.node, 'DataType');
    return isTyped ? checking.instanceOf(checking.typeIn(place, 'DataType')) : undefined;
  }

  #designed(node: ObjectSyntax, owner: Place): string {
    const { checking } = this;
    const place = new Place(node, checking.typeOf, owner, {
      ...node,
      name: 'DataContext',
      values: [],
      isAttribute: true,
      preservesSpace: true,
    });
    if (place.name !== 'DesignInstance') return this.valueOf(place);
    const inner = place.children.find(({ name }) => name === 'Type');
    const name = inner ? (inner.argument('TypeName') ?? inner.argument('Type')) : place.argument('Type');
    if (!name) return UNTYPED;
    const type = checking.typeInText(name.text, node.namespaces);
    const code = type ? checking.instanceOf(type) : this.#interfaceNamed(splitName(name.text.trim())[1]);
    // A class that only a designer uses need not be ported, so only a near miss is taken for a mistake.
    const advice =
      code === UNTYPED &&
      suggest(splitName(name.text.trim())[1], checking.facts.project.seenFrom(checking.path).typeNames());
    if (advice)
      checking.report(name, `The type '${name.text}' is missing, so no binding here is checked.${advice}`, {
        kind: 'type',
        name: name.text,
      });
    return code !== UNTYPED && place.text('CreateList')?.toLowerCase() === 'true'
      ? checking.script.let(`[${code}]`)
      : code;
  }

  #interfaceNamed(name: string): string {
    const { facts, script, path } = this.checking;
    const declares = new RegExp(`^export (interface|type) ${name.replaceAll(/\W/g, '')}\\s`, 'm');
    const [file] = [...facts.code].find(([, code]) => declares.test(code)) ?? [];
    return file
      ? script.let(
          `$.of<import(${JSON.stringify(relativeImport(`/${path}`, `/${file}`).replace(/ts$/, 'js'))}).${name}>()`,
        )
      : UNTYPED;
  }

  #givenByCode(): string | undefined {
    const { checking } = this;
    const given = codeContext(checking.codeBehind ?? '');
    if (!given || given === 'unknown') return given && UNTYPED;
    const own = checking.instanceOf(checking.ownType);
    if (given === 'itself') return own;
    if ('member' in given) return checking.script.let(`$.next(${own}[${JSON.stringify(given.member)}])`);
    return this.#instance(checking.facts.project.seenFrom(checking.path).findType('', given.className));
  }

  /** A view has the type of the DataTemplates that it is the content of, if it is used nowhere else. */
  #givenByTemplates(): string {
    const { facts, ownType, script } = this.checking;
    const uses = facts.objects.filter(({ node }) => node.name === ownType.name);
    const types = facts.objects.flatMap(({ node, path }) => {
      const content = node.name === 'DataTemplate' ? memberNamed(node, undefined)?.values : undefined;
      const view = uses.find((use) => content?.includes(use.node))?.node;
      if (!view || memberNamed(view, 'DataContext')) return [];
      const [given] = memberNamed(node, 'DataType')?.values ?? [];
      const [name] = given?.kind === 'object' ? given.positional : [given];
      const [prefix, local] = splitName(name?.kind === 'text' ? name.text.trim() : '');
      return [
        this.checking.instanceOf(
          this.checking.typeOf({ namespace: node.namespaces.get(prefix) ?? '', name: local, start: 0 }, path),
        ),
      ];
    });
    const isSure = types.length > 0 && types.length === uses.length && !types.includes(UNTYPED);
    return isSure ? script.let(`$.of<${types.map((each) => `typeof ${each}`).join(' | ')}>()`) : UNTYPED;
  }

  /** Whether the element's own file, its style or the code-behind gives it a DataContext. */
  #isSetElsewhere(place: Place): boolean {
    const { facts, codeBehind = '' } = this.checking;
    const name = textOf(place.node.directives.get('Name')) ?? place.text('Name');
    if (name && new RegExp(`\\b${name.replaceAll(/\W/g, '')}\\.dataContext\\s*=`, 'i').test(codeBehind)) return true;
    if (place.child('Style')?.children.some((setter) => setter.text('Property') === 'DataContext')) return true;
    if (place.node.members.some((member) => member.name === 'AutoWireViewModel')) return true;
    if (place.type?.plan.kind !== 'import' || !place.is(LogicalElement)) return false;
    const path = facts.project.folder.pathOf(place.type.plan.file);
    const root = /\.xaml$/i.test(path) ? facts.rootOf(path) : undefined;
    return (
      !!(root && memberNamed(root, 'DataContext')) || !!codeContext(facts.code.get(root ? `${path}.ts` : path) ?? '')
    );
  }

  #inherited(place: Place): string {
    const { parent, member } = place;
    if (!parent) return UNTYPED;
    const name = member?.name ?? '';
    const isRules = place.is(Style) || place.is(FrameworkTemplate);
    if (place.isResource || name === 'MergedDictionaries')
      return isRules || place.is(LogicalElement) ? UNTYPED : this.contextOf(parent);
    if (name === 'DataContext' || (name === 'Content' && parent.is(ContentPresenter))) return this.#inherited(parent);
    if (parent.name.endsWith('Column') && FOR_CELLS.test(name))
      return this.itemOf(parent.ancestors.find((each) => each.is(UIElement)));
    if (isRules && FOR_ITEMS.test(name)) return this.itemOf(parent);
    if (place.is(DataTemplate)) {
      const content = /^(Content|Header)Template$/.exec(name)?.[1];
      return !content ? UNTYPED : parent.is(TabControl) ? this.itemOf(parent) : this.valueOf(parent.child(content));
    }
    if (parent.name === 'Setter') {
      const [part, property] = [parent.text('TargetName'), parent.text('Property')];
      if (property === 'DataContext' || (isRules && property !== 'Template')) return UNTYPED;
      const target = part ? this.checking.named(parent, part) : parent;
      return target ? this.contextOf(target) : UNTYPED;
    }
    if (isRules && name !== (place.is(ControlTemplate) ? 'Template' : place.is(Style) ? 'Style' : 'ItemsPanel'))
      return UNTYPED;
    // What a class that is not Xamlet's does with an element or a binding is not known.
    const isStock =
      !!parent.type?.described &&
      (name ? !!findMember(parent.type.described, name) || !!member!.owner : !parent.type.declares?.('xaml'));
    const isPlainValue = !!parent.type && !place.is(LogicalElement) && !name.endsWith('Binding');
    return isStock || isPlainValue ? this.contextOf(parent) : UNTYPED;
  }
}
