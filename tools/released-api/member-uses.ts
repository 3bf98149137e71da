// The statements with which a program uses one function, constructor or member.
import { SyntaxKind } from 'typescript/ast';
import { type Declaration, hasModifier, textOf } from './listing.js';

export type Statement = readonly [complaint: string, code: string];

/** The `this` type has no meaning outside its class, so each statement stands where `$Self` is that type. */
export const withoutThis = (type: string): string => type.replaceAll(/\bthis\b(?!:)/g, '$Self');

/** As in `<T extends Visual>`, and the `<T>` that passes them on. */
export function genericsOf({ typeParameters }: Declaration): { declared: string; passed: string } {
  if (!typeParameters) return { declared: '', passed: '' };
  const declared = typeParameters.map(({ name, constraint }) =>
    constraint ? `${name.text} extends ${textOf(constraint)}` : name.text,
  );
  return { declared: `<${declared.join()},>`, passed: `<${typeParameters.map(({ name }) => name.text).join()}>` };
}

function resultOf({ type }: Declaration): string {
  if (!type || type.kind === SyntaxKind.VoidKeyword || textOf(type).startsWith('asserts ')) return 'unknown';
  return type.kind === SyntaxKind.TypePredicate ? 'boolean' : withoutThis(textOf(type));
}

/** Calls with all the parameters of a signature, and with only those that are required. */
export function callsOf(signature: Declaration, callee: string): Statement[] {
  const { declared, passed } = genericsOf(signature);
  const all = signature.parameters!.filter(({ name }) => textOf(name!) !== 'this');
  const required = all.filter(
    ({ questionToken, dotDotDotToken, type }) => !questionToken && !(dotDotDotToken && textOf(type!).endsWith('[]')),
  );
  return (required.length < all.length ? [all, required] : [all]).map((parameters) => {
    const names = parameters.map(({ dotDotDotToken }, index) => `${dotDotDotToken ? '...' : ''}$${index}`);
    const typed = parameters.map(
      ({ type, questionToken }, index) => `${names[index]}${questionToken ? '?' : ''}: ${withoutThis(textOf(type!))}`,
    );
    return [
      'can no longer be called as it was',
      `${declared}(${typed.join()}): ${resultOf(signature)} => ${callee}${passed}(${names.join()});`,
    ];
  });
}

/** An interface that leaves a property optional holds options, which may come to take more. */
const isOption = (member: Declaration): boolean =>
  member.kind === SyntaxKind.PropertySignature && !!member.postfixToken;

export function usesOfMember(member: Declaration, owner: string): Statement[] {
  const name = textOf(member.name!);
  const access = name.startsWith('[') ? owner + name : /^["']/.test(name) ? `${owner}[${name}]` : `${owner}.${name}`;
  const read = (type: string): Statement => ['can no longer be read as it was', `(): ${type} => ${access};`];
  const write = (type: string): Statement => ['can no longer be set as it was', `($0: ${type}) => (${access} = $0);`];
  if (member.kind === SyntaxKind.SetAccessor) return [write(withoutThis(textOf(member.parameters![0]!.type!)))];
  if (member.parameters && member.kind !== SyntaxKind.GetAccessor)
    return callsOf(member, member.postfixToken ? `${access}!` : access);

  const declared = withoutThis(textOf(member.type ?? member.initializer!));
  const type = member.postfixToken ? `(${declared}) | undefined` : declared;
  const isField = member.kind === SyntaxKind.PropertyDeclaration || member.kind === SyntaxKind.PropertySignature;
  const isWritable = isField && !hasModifier(member, SyntaxKind.ReadonlyKeyword);
  return [read(isOption(member) ? 'unknown' : type), ...(isWritable ? [write(type)] : [])];
}
