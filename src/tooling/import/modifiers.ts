import { hasModifier, partsOf } from './csharp.js';
import type { Member } from './declarations.js';

/** What a class is like, as far as its members care. */
export interface Heritage {
  readonly hasBase: boolean;
  readonly validates: boolean;
}

export function modifiers({ node, isStatic, owner, kind }: Member): string {
  // A nested class, which may use what is private, is a class of its own here.
  const isOpen =
    owner.kind === 'interface' ||
    owner.outer ||
    hasModifier(node, 'public', 'internal') ||
    partsOf(node).some(({ type }) => type === 'explicit_interface_specifier');
  const isGenerated = kind === 'property' && node.type !== 'property_declaration';
  const access = isOpen || isGenerated ? '' : hasModifier(node, 'protected') ? 'protected ' : 'private ';
  return `${access}${isStatic ? 'static ' : ''}${hasModifier(node, 'abstract') ? 'abstract ' : ''}`;
}
