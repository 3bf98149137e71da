// What the classes of a module declare, by its syntax alone.
import type { ESTree } from 'vite';

/** A member that a binding can write, with its annotation or else its initial value. */
export interface WrittenMember {
  readonly name: string;
  readonly type: ESTree.TSType | undefined;
  readonly value?: ESTree.Expression | null | undefined;
  readonly isOptional?: boolean | undefined;
}

/** Each class in a node, with the nodes that it is in, innermost first and itself included. */
export function classesIn(node: ESTree.Node, outer: readonly ESTree.Node[] = []): ESTree.Node[][] {
  if ('declare' in node && node.declare) return [];
  const isClass = node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
  const path = isClass || 'body' in node ? [node, ...outer] : outer;
  const children = Object.values(node)
    .flat()
    .filter((child): child is ESTree.Node => typeof child?.type === 'string');
  return [...(isClass ? [[...path]] : []), ...children.flatMap((child) => classesIn(child, path))];
}

export function nameOf(key: ESTree.Node, isComputed = false): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !isComputed ? key.name : undefined;
}

const isHidden = ({ accessibility }: { accessibility?: string | null }): boolean =>
  accessibility === 'private' || accessibility === 'protected';

function parameterMember(parameter: ESTree.Node): WrittenMember[] {
  const [target, value] = parameter.type === 'AssignmentPattern' ? [parameter.left, parameter.right] : [parameter];
  if (target.type !== 'Identifier') return [];
  const { name, typeAnnotation, optional } = target as ESTree.BindingIdentifier;
  return [
    { name, type: (typeAnnotation as ESTree.TSTypeAnnotation | null)?.typeAnnotation, value, isOptional: optional },
  ];
}

/** The public fields, accessors, setters and parameter properties of a class's instances. */
export function writtenMembers({ body: { body } }: ESTree.Class): WrittenMember[] {
  const getterType = (name: string): ESTree.TSType | undefined =>
    body.flatMap((each) =>
      each.type === 'MethodDefinition' && each.kind === 'get' && !each.static && nameOf(each.key) === name
        ? (each.value.returnType?.typeAnnotation ?? [])
        : [],
    )[0];
  return body.flatMap((member): WrittenMember[] => {
    if (member.type === 'StaticBlock' || member.type === 'TSIndexSignature' || member.static) return [];
    if ('kind' in member && member.kind === 'constructor')
      return member.value.params.flatMap((each) =>
        each.type === 'TSParameterProperty' && !each.readonly && !isHidden(each) ? parameterMember(each.parameter) : [],
      );
    const name = nameOf(member.key, member.computed);
    if (name === undefined || isHidden(member)) return [];
    if (!('kind' in member)) {
      const { typeAnnotation, value, optional, readonly } = member;
      return readonly ? [] : [{ name, type: typeAnnotation?.typeAnnotation, value, isOptional: optional }];
    }
    if (member.kind !== 'set') return [];
    return [{ name, type: member.value.params.flatMap(parameterMember)[0]?.type ?? getterType(name) }];
  });
}
