// Habits from C# that TypeScript accepts, and that then do something else with no error.
import { type ESTree, parseSync, Visitor } from 'vite';
import { camelCase, type SourceText } from '../../syntax/index.js';
import type { Fault } from './fault.js';

function nameOf(member: ESTree.ClassElement): string | undefined {
  const key = 'key' in member ? member.key : undefined;
  return key?.type === 'Identifier' ? key.name : key?.type === 'PrivateIdentifier' ? `#${key.name}` : undefined;
}

/** Fields that hide the accessor which a dependency property has given their class. */
function hidingFields({ body }: ESTree.ClassBody, text: string): Fault[] {
  const fields = body.filter((member): member is ESTree.PropertyDefinition => member.type === 'PropertyDefinition');
  const declared = fields
    .filter((field) => field.static && !!field.value && text.startsWith('dependencyProperty', field.value.start))
    .map((field) => camelCase(nameOf(field)?.replace(/Property$/, '') ?? ''));
  return fields
    .filter((field) => !field.static && !field.declare && declared.includes(nameOf(field)!))
    .map(({ key: { start, end } }) => ({
      start,
      length: end - start,
      message: `This field hides the dependency property of its name. Write 'declare ${text.slice(start, end)}', with a type and no value.`,
    }));
}

/** The methods that need their object, and that the class does not bind to it. */
function unboundMethods({ body }: ESTree.ClassBody, text: string): Set<string> {
  const methods = body.filter(
    (member) =>
      member.type === 'MethodDefinition' &&
      member.kind === 'method' &&
      /\bthis\b/.test(text.slice(member.start, member.end)),
  );
  return new Set(methods.map((method) => `this.${nameOf(method)}`).filter((name) => !text.includes(`${name}.bind(`)));
}

export function silentHabitsIn({ file, text }: SourceText): Fault[] {
  const faults: Fault[] = [];
  const classes: Set<string>[] = [];
  const checkPassed = ({ start, end }: ESTree.Span): void => {
    const name = text.slice(start, end);
    const message = `Unlike a delegate, ${name} is passed without its object. Write () => ${name}().`;
    if (classes.at(-1)?.has(name)) faults.push({ start, length: end - start, message });
  };
  const checkArguments = ({ arguments: given }: ESTree.CallExpression | ESTree.NewExpression): void => {
    // An array's methods take the object after the function.
    if (given.at(-1)?.type !== 'ThisExpression') given.forEach(checkPassed);
  };
  new Visitor({
    ClassBody(body) {
      faults.push(...hidingFields(body, text));
      classes.push(unboundMethods(body, text));
    },
    'ClassBody:exit': () => void classes.pop(),
    CallExpression: checkArguments,
    NewExpression: checkArguments,
    Property: ({ value }) => checkPassed(value),
  }).visit(parseSync(file, text).program);
  return faults;
}
