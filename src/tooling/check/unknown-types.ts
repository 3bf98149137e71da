// A binding converts typed text by the member's type, which only a class carries into the build. Of a member of an
// interface or a plain object it knows only the value, and that says too little when it is null or has to be whole.
import { SyntaxKind } from 'typescript/ast';
import { type Project, type Type, TypeFlags } from 'typescript/sync';
import { camelCase } from '../../syntax/index.js';
import type { CheckScript } from './check-script.js';
import type { Fault } from './fault.js';
import type { ProjectFacts } from './project-facts.js';

const NOTHING = TypeFlags.Null | TypeFlags.Undefined;
const TAKES_TEXT = TypeFlags.StringLike | TypeFlags.Any | TypeFlags.Unknown;
const IN_CLASS = [SyntaxKind.PropertyDeclaration, SyntaxKind.Parameter, SyntaxKind.SetAccessor];

/** Whether code names the member in `declareTypes` or in a session's `types`. */
function isDeclaredInCode({ code }: ProjectFacts, key: string): boolean {
  const entry = new RegExp(
    String.raw`(?:\bdeclareTypes\(|\btypes\b\s*[:=])[^;]*?\b${key.replaceAll('$', '\\$')}['"]?\s*:`,
  );
  return [...code.values()].some((text) => entry.test(text));
}

/** Warnings for the members that text is typed into, and whose types will not be known then. */
export function unknownTypes({ checker }: Project, file: string, script: CheckScript, facts: ProjectFacts): Fault[] {
  return script.typedInto.flatMap(({ word, holderAt }) => {
    const holder = checker.getTypeAtPosition(file, holderAt);
    const members = holder ? checker.getPropertiesOfType(holder) : [];
    const member = [word.text, camelCase(word.text)]
      .map((key) => members.find(({ name }) => name === key))
      .find(Boolean);
    const type = member && checker.getTypeOfSymbol(member);
    if (!type || member.declarations.some(({ kind }) => IN_CLASS.includes(kind))) return [];
    const parts: readonly Type[] = type.isUnionType() ? type.getTypes() : [type];
    const isWhole = parts.some((part) => checker.getPropertiesOfType(part).some(({ name }) => name === 'xamletWhole'));
    const mayBeNull = parts.some(({ flags }) => flags & NOTHING) && !parts.some(({ flags }) => flags & TAKES_TEXT);
    if ((!isWhole && !mayBeNull) || isDeclaredInCode(facts, member.name)) return [];
    const message =
      `${word.text} is ${checker.typeToString(type)}, but it is not declared in a class, so the binding cannot know ` +
      `${isWhole ? 'that it is whole' : 'its type while it is null'}. Use a class, declareTypes, or the types option of an EditSession.`;
    return [{ start: word.start, length: word.text.length, message, isWarning: true }];
  });
}
