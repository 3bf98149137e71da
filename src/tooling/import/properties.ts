// Fields and properties.
import { body } from './bodies.js';

import { asComment, attributesOf, braced, hasModifier, initializerOf, partsOf } from './csharp.js';
import { expression } from './expressions.js';
import { type Heritage, modifiers } from './modifiers.js';
import { accessorOf, bodyOf, RELAY_COMMAND } from './program.js';
import { wrapsRegistration } from './registrations.js';
import { Scope } from './scope.js';

/** The toolkit's validation attributes as rules. */
function rulesOf(scope: Scope): string {
  const rules = [...attributesOf(scope.member.node)].flatMap(([name, all]) => {
    const given = all
      .filter((each) => !initializerOf(each))
      .map((each) => expression(scope, partsOf(each).at(-1)!).text);
    const message = all.flatMap((each) =>
      each.text.startsWith('ErrorMessage ') || each.text.startsWith('ErrorMessage=')
        ? expression(scope, initializerOf(each)!).text
        : [],
    );
    const known: Record<string, string[]> = {
      Required: ['required'],
      Range: ['range', ...given],
      MinLength: ['length', ...given, 'Infinity'],
      MaxLength: ['length', '0', ...given],
      StringLength: ['length', '0', ...given],
      RegularExpression: [
        'pattern',
        `new RegExp('^(?:' + ${given[0]} + ')$')`,
        ...(message.length > 0 ? [] : ["'This is not valid.'"]),
      ],
    };
    const [rule, ...parameters] = Object.hasOwn(known, name) ? known[name]! : [];
    return rule ? `@${scope.module.use(rule, 'xamlet/mvvm')}(${[...parameters, ...message].join(', ')})\n` : [];
  });
  return rules.join('');
}

/** A field, or a property that only holds a value. */
export function stored(scope: Scope, { validates }: Heritage): string {
  const { module, member, owner } = scope;
  const { port } = module;
  const { node, type, key, initializer, kind } = member;
  const isFixed =
    node.type === 'parameter' ||
    hasModifier(node, 'readonly', 'const') ||
    (node.type === 'property_declaration' && !accessorOf(member, 'set'));
  if (owner.kind === 'interface' || hasModifier(node, 'abstract'))
    return `${modifiers(member)}${isFixed ? 'readonly ' : ''}${key}: ${scope.type(type)};`;
  const isCommand = type?.name === 'ICommand' || RELAY_COMMAND.test(type?.name ?? '');
  const isObservable = !isFixed && !member.isStatic && !(isCommand && kind === 'field') && port.program.notifies(owner);
  const rules = isObservable && validates && kind === 'property' ? rulesOf(scope) : '';
  const start = isObservable
    ? `${rules}@${module.use('observable', 'xamlet/mvvm')} ${modifiers(member)}accessor ${key}`
    : `${modifiers(member)}${isFixed && !(member.isStatic && !initializer) ? 'readonly ' : ''}${key}`;
  const declared = `${start}: ${scope.type(type)}`;
  if (!initializer)
    return isFixed && scope.zeroOf(type) === 'null' ? `${declared};` : `${declared} = ${scope.zeroOf(type)};`;
  // What throws here would keep a module or a view from loading.
  const isFatal = port.throwing.has(member) && (member.isStatic || port.starting.has(member));
  const translated = port.attempt(
    'body',
    initializer,
    member.path,
    () => `${declared} = ${expression(scope, initializer, type).text};`,
  );
  if (translated && !isFatal && scope.hoisted.length === 0) return translated;
  port.leave(member, 'has no first value', false);
  return `${asComment(initializer).replace('// ', '// = ')}\n${declared} = ${scope.zeroOf(type)};`;
}

/** A property of the MVVM Toolkit whose class has the methods that it calls round a change. */
function withHooks({ module, member, owner }: Scope, type: string): string {
  const backing = `this.${owner.members.find(({ kind, node }) => kind === 'field' && node === member.node)!.key}`;
  const calls = (suffix: string): string[] =>
    owner.members
      .filter(({ name, node }) => name === `On${member.name}${suffix}` && bodyOf(node))
      .map(
        (hook) => (
          new Scope(module, member).uses(hook),
          `this.${hook.key}(${hook.parameters.length > 1 ? 'old, ' : ''}value);`
        ),
      );
  const setter = [
    `const old = ${backing};`,
    'if (old === value) return;',
    ...calls('Changing'),
    `${backing} = value;`,
    ...calls('Changed'),
  ];
  return `get ${member.key}(): ${type} ${braced([`return ${backing};`])}\n\nset ${member.key}(value: ${type}) ${braced(setter)}`;
}

export function property(scope: Scope, heritage: Heritage): string {
  const { member, owner } = scope;
  const { key, node } = member;
  const type = scope.type(member.type);
  const [getter, setter] = [bodyOf(accessorOf(member, 'get')), bodyOf(accessorOf(member, 'set'))];
  if (wrapsRegistration(member)) return `declare ${setter ? '' : 'readonly '}${key}: ${type};`;
  if (owner.members.some(({ mergedInto }) => mergedInto === member)) return stored(scope, heritage);
  if (node.type === 'field_declaration') return withHooks(scope, type);
  if ((!getter && !setter) || owner.kind === 'interface') return stored(scope, heritage);
  const reading = getter && `${modifiers(member)}get ${key}(): ${type} ${body(scope, getter, true)}`;
  const writing =
    setter &&
    `${modifiers(member)}set ${key}(${scope.declare('value', member.type)}: ${type}) ${body(scope, setter, false)}`;
  return [reading, writing].filter(Boolean).join('\n\n');
}
