import { FrameworkTemplate, LogicalElement, MarkupExtension, Style } from '../../framework/index.js';
import { type Class, describeClass, describeType, ExpressionSource, isSubclass } from '../../properties/index.js';
import { suggest } from '../../syntax/index.js';
import { targetProperty } from './binding-rules.js';
import type { Word } from './check-script.js';
import type { Checking } from './checking.js';
import type { DataTypes } from './data-types.js';
import { Place } from './places.js';
import type { Resource } from './project-facts.js';

function checkKind(checking: Checking, types: DataTypes, use: Place, key: Word, { node, path }: Resource): void {
  const resource = new Place(node, (each) => (each === node ? checking.typeOf(each, path) : undefined));
  const { described } = resource.type ?? {};
  if (resource.is(MarkupExtension) || resource.is(ExpressionSource)) return;
  if (use.member?.name === 'Converter') {
    const message = `The resource '${key.text}' is a ${node.name}, which is no converter.`;
    if (resource.isOwn)
      checking.require(`is<'converter'>()(${types.valueOf(use)})`, key, `${message} Give it a convert method.`);
    else if (described && !('convert' in Object(described.prototype))) checking.report(key, message);
  }
  const { property, owner } = targetProperty(checking, use) ?? {};
  const wanted = property?.type;
  if (!described || typeof wanted !== 'function' || wanted === Object || describeClass(described).isList) return;
  if (!isSubclass(described, wanted as Class)) {
    if (!resource.isOwn)
      checking.report(
        key,
        `${property!.name} takes ${describeType(wanted)}, and the resource '${key.text}' is a ${node.name}.`,
      );
    return;
  }
  const styled =
    resource.is(Style) && property === LogicalElement.styleProperty
      ? checking.typeIn(resource, 'TargetType')
      : undefined;
  if (styled?.described && use.parent!.is(LogicalElement) && !isSubclass(owner, styled.described))
    checking.report(key, `The style '${key.text}' is for a ${styled.name}, and this is a ${use.parent!.name}.`);
}

/** Checks the key of a StaticResource or a DynamicResource. Returns a style or a template of this file that it finds. */
export function checkResource(checking: Checking, types: DataTypes, use: Place): Place | undefined {
  const key = use.argument('ResourceKey');
  if (!key) return undefined;
  const { facts } = checking;
  const name = key.text.trim();
  const found = checking.resource(use, name);
  if (found) {
    checkKind(checking, types, use, key, found);
    const declared = checking.placeOf(found);
    return declared?.is(Style) || declared?.is(FrameworkTemplate) ? declared : undefined;
  }
  const around = checking.resourcesAround(use);
  const isAnywhere = facts.hasKey(name);
  const mayBeGiven = isAnywhere && (use.name === 'DynamicResource' || checking.isOpenEnded(use));
  if (mayBeGiven || around.some((resources) => resources.has('*')) || facts.isInCode(name)) return undefined;
  const themed = facts.themeKeys;
  if (themed.includes(name)) return undefined;
  const advice = isAnywhere
    ? ' It is declared where this element cannot see it. Move it to App.xaml.'
    : suggest(
        name,
        [...around.flatMap((resources) => [...resources.keys()]), ...themed],
        ' Declare it in the Resources of an enclosing element or of App.xaml.',
      );
  checking.report(key, `There is no resource '${name}'.${advice}`, { kind: 'resource', name });
  return undefined;
}
