// The objects that are part of XAML itself, and have no class.

import { type NodeSyntax, memberNamed, type ObjectSyntax, suggest, XAML_NAMESPACE } from '../../syntax/index.js';
import { call, constant, list, type Plan, value } from '../plan.js';

import { type NamedText, planStatic } from './identifiers.js';
import { planItems, planValue } from './objects.js';
import type { Planning, Surroundings } from './planning.js';
import { significantValues } from './white-space.js';

type LanguagePlanner = (planning: Planning, node: ObjectSyntax, around: Surroundings) => Plan;

/** The one argument of an extension, whether it is given by position, by name or as content. */
export function argumentOf(planning: Planning, node: ObjectSyntax, name: string): NodeSyntax {
  const member = memberNamed(node, name) ?? memberNamed(node, undefined);
  const [argument] = node.positional.length > 0 ? node.positional : member ? significantValues(member) : [];
  const stray = node.members.find((each) => each !== member);
  if (stray)
    throw planning.error(
      stray.start,
      `${node.name} has no property '${stray.name}'.${suggest(stray.name ?? '', [name], ` It takes only ${name}.`)}`,
    );
  if (!argument || node.positional.length > 1)
    throw planning.error(node.start, `${node.name} takes one argument: its ${name}.`);
  return argument;
}

export function textArgument(planning: Planning, node: ObjectSyntax, name: string): NamedText {
  const argument = argumentOf(planning, node, name);
  if (argument.kind !== 'text') throw planning.error(argument.start, `The ${name} of ${node.name} must be text.`);
  return { ...argument, namespaces: node.namespaces };
}

const LANGUAGE = new Map<string, LanguagePlanner>(
  Object.entries({
    Null: () => constant(value(null)),
    Type(planning, node) {
      const { text, namespaces, start } = textArgument(planning, node, memberNamed(node, 'Type') ? 'Type' : 'TypeName');
      return constant(planning.typeInText(text, namespaces, start).plan);
    },
    Static: (planning, node) => planStatic(planning, textArgument(planning, node, 'Member')),
    Reference: (planning, node) => call('reference', value(textArgument(planning, node, 'Name').text.trim())),
    Array(planning, node, around) {
      const items = memberNamed(node, undefined) ?? memberNamed(node, 'Items');
      const steps = items
        ? planItems(planning, significantValues(items), items, { type: Object, name: 'x:Array' }, around)
        : [];
      return call('create', value(Array), planning.at(node.start), list(steps));
    },
    XData: (planning, node) => constant(value(textArgument(planning, node, 'Text').text)),
    Code(planning, node) {
      throw planning.lacks(node.start, 'x:Code holds C#. Move it to the code-behind, in TypeScript.', {
        kind: 'feature',
        name: 'x:Code',
      });
    },
  } satisfies Record<string, LanguagePlanner>),
);

const staticResource: LanguagePlanner = (planning, node, around) => {
  const written = argumentOf(planning, node, 'ResourceKey');
  const key = planValue(planning, written, node, { type: Object, name: 'ResourceKey' }, around);
  const isOfType = written.kind === 'object' && written.name === 'Type';
  return planning.options.isTheme && isOfType
    ? call('builtInStyle', key)
    : call('staticResource', planning.at(node.start), key);
};

export function languagePlanner({ namespace, name }: ObjectSyntax): LanguagePlanner | undefined {
  const short = name.replace(/Extension$/, '');
  if (namespace === XAML_NAMESPACE) return LANGUAGE.get(short);
  return short === 'StaticResource' && !namespace.startsWith('clr-namespace:') ? staticResource : undefined;
}
