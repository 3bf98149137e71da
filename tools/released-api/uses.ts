// Writes the program that uses a whole release. In it, `$Name` is today's export, and `Name` is what the release meant.
// For a class the two are the same, since only its own instances fit it, and its members are compared one by one. For an
// alias or an interface `Name` is the released declaration, so that a parameter may come to take more, and a result may not.
import { SyntaxKind } from 'typescript/ast';
import { type Declaration, declarationOf, hasModifier, type Release, type Released, textOf } from './listing.js';
import { callsOf, genericsOf, type Statement, usesOfMember, withoutThis } from './member-uses.js';

export interface Use {
  readonly subject: string;
  /** What an error in the code means. */
  readonly complaint: string;
  readonly code: string;
}

/** A type or one of its bases. `within` puts code where that base's type parameters have their meaning. */
interface Ancestor {
  readonly released: Released;
  readonly within: (code: string) => string;
}

const { AbstractKeyword, ClassDeclaration, Constructor, InterfaceDeclaration, PrivateKeyword, ProtectedKeyword } =
  SyntaxKind;
const { FunctionDeclaration, TypeAliasDeclaration, VariableDeclaration } = SyntaxKind;

const about = (subject: string, statements: readonly Statement[], within = (code: string): string => code): Use[] =>
  statements.map(([complaint, code]) => ({ subject, complaint, code: within(code) }));

const isClassLike = (release: Release, released: Released | undefined): boolean =>
  !!declarationOf(released, ClassDeclaration) ||
  !!released?.bases.some(({ name }) => isClassLike(release, release.get(name)));

const typeDeclarationOf = (released: Released): Declaration | undefined =>
  [ClassDeclaration, InterfaceDeclaration, TypeAliasDeclaration].flatMap(
    (kind) => declarationOf(released, kind) ?? [],
  )[0];

function basesOf(release: Release, { released, within }: Ancestor): Ancestor[] {
  return released.bases.flatMap(({ name, typeArguments }) => {
    const base = release.get(name);
    if (!base) return [];
    // In two steps, since `type T = T` would be circular.
    const parameters = [...(typeDeclarationOf(base)!.typeParameters ?? [])];
    const taken = parameters.map(
      ({ defaultType }, index) => `type $T${index} = ${typeArguments[index] ?? textOf(defaultType!)};`,
    );
    const named = parameters.map((parameter, index) => `type ${parameter.name.text} = $T${index};`);
    return { released: base, within: (code: string) => within(`{ ${taken.join('')} { ${named.join('')} ${code} } }`) };
  });
}

/** A type, and the bases that have no export of their own, whose members therefore count as its own. */
function withHiddenBases(release: Release, type: Ancestor): Ancestor[] {
  const hidden = basesOf(release, type).filter(({ released }) => !released.module);
  return [type, ...hidden.flatMap((base) => withHiddenBases(release, base))];
}

/** A class and its base classes, nearest first. */
function lineageOf(release: Release, type: Ancestor): Ancestor[] {
  const base = basesOf(release, type).find(({ released }) => declarationOf(released, ClassDeclaration));
  return [type, ...(base ? lineageOf(release, base) : [])];
}

/** The members of some types by name, without those that a nearer type declares again. */
function membersOf(types: readonly Ancestor[], side: 'instanceMembers' | 'staticMembers'): [Declaration, Ancestor][] {
  const owners = new Map<string, Ancestor>();
  return types.flatMap((type) =>
    type.released[side].flatMap((member): [Declaration, Ancestor][] => {
      const name = member.name ? textOf(member.name) : 'constructor';
      if (!owners.has(name)) owners.set(name, type);
      return owners.get(name) === type ? [[member, type]] : [];
    }),
  );
}

function instanceUses(release: Release, type: Ancestor, self: string): Use[] {
  const { name } = type.released;
  const shown = withHiddenBases(release, type);
  const bases = shown.flatMap(({ released, within }) =>
    released.bases
      .filter((base) => !release.has(base.name) || release.get(base.name)!.module)
      .flatMap(({ name: base, typeArguments }) => {
        const passed = typeArguments.length > 0 ? `<${typeArguments.join()}>` : '';
        return about(name, [[`is no longer a ${base}`, `(): ${base}${passed} => $self;`]], within);
      }),
  );
  const members = membersOf(shown, 'instanceMembers').flatMap(([member, { within }]) => {
    if (!member.name) return [];
    const subject = `${name}.${textOf(member.name)}`;
    if (!hasModifier(member, ProtectedKeyword)) return about(subject, usesOfMember(member, '$self'), within);
    const inSubclass = (code: string): string => within(`abstract class $Sub extends ${self} { $use() { ${code} } }`);
    return about(subject, usesOfMember(member, 'this'), inSubclass);
  });
  return [...bases, ...members];
}

function staticUses(release: Release, released: Released): Use[] {
  const type = { released, within: (code: string) => code };
  return membersOf(withHiddenBases(release, type), 'staticMembers').flatMap(([member]) =>
    about(`${released.name}.${textOf(member.name!)}`, usesOfMember(member, `$${released.name}`)),
  );
}

/** Constructs a class, and writes subclasses: one with only what was abstract, and one for each member meant for overriding. */
function classUses(release: Release, type: Ancestor, self: string): Use[] {
  const { name } = type.released;
  const members = membersOf(lineageOf(release, type), 'instanceMembers');
  const constructors = members.filter(([{ kind }]) => kind === Constructor);
  if (constructors.some(([constructor]) => hasModifier(constructor, PrivateKeyword))) return [];

  const isAbstract = hasModifier(declarationOf(type.released, ClassDeclaration)!, AbstractKeyword);
  const made = isAbstract ? '$Concrete' : self;
  const concrete = `const $Concrete = null! as new (...$0: ConstructorParameters<typeof ${self}>) => 0;`;
  const construct = (calls: readonly Statement[], within: Ancestor['within']): Use[] =>
    about(`new ${name}`, calls, (code) => within(isAbstract ? concrete + code : code));
  const constructions =
    constructors.length > 0
      ? constructors.flatMap(([constructor, { within }]) => construct(callsOf(constructor, `new ${made}`), within))
      : construct([['can no longer be called as it was', `new ${made}();`]], type.within);

  // An interface of the same name gives the subclass each member that was abstract.
  const abstract = members.flatMap(([member]) => (hasModifier(member, AbstractKeyword) ? textOf(member.name!) : []));
  const given = [...new Set(abstract)].map((member) => `${member}: any;`).join(' ');
  const subclass: Statement = [
    'has a new abstract member',
    `class $Sub extends ${self} {} interface $Sub { ${given} }`,
  ];

  const overrides = membersOf(withHiddenBases(release, type), 'instanceMembers').flatMap(([member, { within }]) => {
    if (!member.name || !(hasModifier(member, ProtectedKeyword) || hasModifier(member, AbstractKeyword))) return [];
    const declared = withoutThis(textOf(member)).replace(
      /^(protected )?(?:abstract )?((?:\w+ )*\w+)\??/,
      '$1abstract $2',
    );
    const code = `abstract class $Sub extends ${self} { ${declared} }`;
    return about(`${name}.${textOf(member.name)}`, [['can no longer be overridden as it was', code]], within);
  });
  return [...constructions, ...(isAbstract ? about(name, [subclass], type.within) : []), ...overrides];
}

function typeUses(release: Release, released: Released, declaration: Declaration): Use[] {
  const { name } = released;
  const { declared, passed } = genericsOf(declaration);
  const self = `$${name}${passed}`;
  const type: Ancestor = {
    released,
    within: (code) => `${declared}($self: ${self}) => { type $Self = ${self}; ${code} };`,
  };
  const required = declaration.typeParameters?.filter(({ defaultType }) => !defaultType) ?? [];
  const shortest = required.length > 0 ? `<${required.map((parameter) => parameter.name.text).join()}>` : '';
  const statements: Statement[] = [['takes other type arguments', `let $0: $${name}${shortest};`]];
  if (!isClassLike(release, released))
    statements.push(['no longer takes every value that it took', `($0: ${name}${passed}): $Self => $0;`]);
  const canExtend = declaration.kind === ClassDeclaration && !released.isTypeOnly;
  return [
    ...about(name, statements, type.within),
    ...instanceUses(release, type, released.isTypeOnly ? `(null! as new () => ${self})` : self),
    ...(canExtend ? classUses(release, type, self) : []),
  ];
}

function valueUses(release: Release, released: Released): Use[] {
  const { name, declarations } = released;
  const calls = declarations.flatMap((each) => (each.kind === FunctionDeclaration ? callsOf(each, `$${name}`) : []));
  const constant = declarationOf(released, VariableDeclaration);
  const isWhole = constant && released.staticMembers.length === 0;
  const reads: Statement[] = isWhole ? [['can no longer be read as it was', `(): typeof ${name} => $${name};`]] : [];
  return [...about(name, [...calls, ...reads]), ...staticUses(release, released)];
}

/** Gives `Name` its meaning. */
function definitionOf(release: Release, released: Released): string {
  const { name, module, declarations } = released;
  const isSymbol = declarations.some(({ type }) => type && textOf(type) === 'unique symbol');
  if (module && (isSymbol || isClassLike(release, released))) return `import { ${name} } from '${module}';`;
  if (isSymbol) return `declare const ${name}: symbol;`;
  // A class with no export may be renamed. Where it is a constraint, `never` meets whatever stands there today.
  const hidden = declarationOf(released, ClassDeclaration);
  if (hidden)
    return `type ${name}${hidden.typeParameters ? `<${hidden.typeParameters.map(textOf).join()}>` : ''} = never;`;
  return declarations
    .map((each) => `declare ${each.kind === VariableDeclaration ? `const ${textOf(each)};` : textOf(each)}`)
    .join(' ');
}

export function usesOf(release: Release): Use[] {
  return [...release.values()].flatMap((released) => {
    const { name, module, isTypeOnly } = released;
    const definition = about(name, [['is no longer there as it was', definitionOf(release, released)]]);
    if (!module) return definition;
    const declaration = typeDeclarationOf(released);
    return [
      ...about(name, [[`is no longer exported from '${module}'`, `import { ${name} as $${name} } from '${module}';`]]),
      ...definition,
      ...(declaration ? typeUses(release, released, declaration) : []),
      ...(isTypeOnly ? [] : valueUses(release, released)),
    ];
  });
}
