// Types are erased, and a binding has to know them. So each class gets a getter that gives the types of its members, in
// the form that `declareTypes` takes. It runs only when a binding writes, and so costs nothing when a module loads or an
// object is made, and it may name classes that are defined later.
import { type ESTree, parseSync } from 'vite';
import { $memberTypes } from '../../format/index.js';
import { type Alternative, TypeReader } from './alternatives.js';
import { classesIn, writtenMembers } from './class-members.js';
import type { Module, ModuleReader } from './declarations.js';

/** Undefined for code with a mistake in it, which the compiler reports. */
export function parseModule(file: string, code: string): Module | undefined {
  const { program, errors } = parseSync(file, code);
  return errors.length > 0 ? undefined : { file, program };
}

/** Whether a member's alternatives say anything that a binding can go by. */
export function isKnown(alternatives: readonly Alternative[]): boolean {
  return alternatives.every(({ kind }) => kind !== 'unknown') && alternatives.some(({ kind }) => kind !== 'null');
}

/** The module with the getters, or undefined if it needs none. Every line stays where it was. */
export async function addMemberTypes(file: string, code: string, read: ModuleReader): Promise<string | undefined> {
  const module = parseModule(file, code);
  if (!module) return undefined;
  const reader = new TypeReader(file, read);
  const imports = new Map<string, string>();
  // An application may well have a class of its own that is called Symbol or Date.
  const global = (name: string): string =>
    new RegExp(String.raw`\b(class|enum|const|let|function|as|import)\s+${name}\b|\bimport\b[^;'"]*\b${name}\b`).test(
      code,
    )
      ? `globalThis.${name}`
      : name;
  const imported = (name: string, source: string): string => {
    const clause = `${name} as ? } from ${JSON.stringify(source)}`;
    if (!imports.has(clause)) imports.set(clause, `xamlet$type${imports.size}`);
    return imports.get(clause)!;
  };
  const print = (alternatives: readonly Alternative[]): string => {
    const constants = alternatives.flatMap((each) =>
      each.kind === 'constant' ? `${JSON.stringify(each.name)}: ${JSON.stringify(each.value)}` : [],
    );
    const types = new Set(
      alternatives.map((each) => {
        if (each.kind === 'global') return global(each.name);
        if (each.kind === 'reader') return each.source ? imported(each.name, each.source) : each.name;
        return each.kind === 'null' ? 'null' : `{${each.kind === 'constant' ? constants.join(', ') : ''}}`;
      }),
    );
    return types.size > 1 ? `[${[...types].join(', ')}]` : [...types][0]!;
  };

  const key = `[/* @__PURE__ */ ${global('Symbol')}.for('${$memberTypes.description}')]`;
  const additions: [offset: number, text: string][] = [];
  for (const nodes of classesIn(module.program)) {
    const node = nodes[0] as ESTree.Class;
    const entries = [`__proto__: ${node.superClass ? `super${key} ?? ` : ''}null`];
    for (const member of writtenMembers(node).filter(({ name }) => name !== '__proto__')) {
      const alternatives = await reader.ofMember(member, { module, nodes });
      if (isKnown(alternatives)) entries.push(`${JSON.stringify(member.name)}: ${print(alternatives)}`);
    }
    if (entries.length > 1) additions.push([node.body.end - 1, `;get ${key}() { return { ${entries.join(', ')} }; }`]);
  }
  if (additions.length === 0) return undefined;
  let result = code;
  for (const [offset, text] of additions.sort(([a], [b]) => b - a))
    result = result.slice(0, offset) + text + result.slice(offset);
  return result + [...imports].map(([clause, local]) => `\nimport { ${clause.replace('?', () => local)};`).join('');
}
