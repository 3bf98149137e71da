import { Binding, MultiBinding, Style } from '../../framework/index.js';
import { descendants, memberNamed, parseXaml, type SourceText, XamlError } from '../../syntax/index.js';
import { declareView } from '../compiler/declarations.js';
import { checkBinding, checkMultiBinding } from './binding-rules.js';
import { CheckScript } from './check-script.js';
import { Checking } from './checking.js';
import { DataTypes } from './data-types.js';
import { type Fault, faultOf } from './fault.js';
import { checkMembers } from './member-rules.js';
import { Place } from './places.js';
import type { ProjectFacts } from './project-facts.js';
import { checkResource } from './resource-rules.js';

/** A XAML file as TypeScript sees it. */
export interface CheckedView {
  readonly source: SourceText;
  /** The types that the file exports. */
  readonly declaration: string;
  readonly script: CheckScript;
  /** What is wrong whatever the TypeScript says. */
  readonly faults: readonly Fault[];
}

function walk(checking: Checking): void {
  const types = new DataTypes(checking);
  const tried = new Set<string>();

  /** A style or a template with no type of its own is checked once for each type of data that it is used with. */
  const visitUse = ({ node }: Place, { parent, member, ancestors }: Place): void => {
    const hasBindings = [...descendants(node)].some(({ name }) => name === 'Binding');
    if (!hasBindings || memberNamed(node, 'DataType') || ancestors.some((each) => each.node === node)) return;
    const used = new Place(node, checking.typeOf, parent, member);
    const key = `${node.start} ${types.contextOf(used)} ${used.is(Style) ? parent!.name : ''}`;
    if (!tried.has(key) && tried.add(key)) visit(used);
  };

  const visit = (place: Place): void => {
    types.contextOf(place);
    if (place.type?.described === Binding && !place.isOwn && place.parent) checkBinding(checking, types, place);
    else if (place.is(MultiBinding) && !place.isOwn) checkMultiBinding(checking, place);
    else if (place.name === 'Static') types.staticValue(place);
    else if (/^(Static|Dynamic)Resource$/.test(place.name)) {
      const rules = checkResource(checking, types, place);
      if (rules && place.member?.name !== 'BasedOn') visitUse(rules, place);
    }
    checkMembers(checking, types, place);
    place.children.forEach(visit);
  };
  visit(checking.root);
}

export function checkView(facts: ProjectFacts, source: SourceText): CheckedView {
  const { text: declaration, faults: errors } = declareView(facts.project, source);
  const faults = errors.map((error) => faultOf(source, error));
  let checking: Checking;
  try {
    checking = new Checking(facts, source, parseXaml(source));
  } catch (error) {
    if (!(error instanceof XamlError)) throw error;
    return { source, declaration, script: new CheckScript(), faults };
  }
  walk(checking);
  // One mistake is told once, by whoever found it first.
  const byPlace = new Map([...faults, ...checking.faults].reverse().map((fault) => [fault.start, fault]));
  return { source, declaration, script: checking.script, faults: [...byPlace.values()] };
}
