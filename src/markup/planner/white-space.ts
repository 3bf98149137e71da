import type { MemberSyntax, NodeSyntax, ObjectSyntax } from '../../syntax/index.js';

/**
 * A member's values under XAML's rules for white space. Each run of it becomes one space. That space is dropped at
 * the ends of each text, or in a list of inlines only at the ends of the list and beside a line break.
 */
export function significantValues(
  { values, isAttribute, preservesSpace }: MemberSyntax,
  inlines?: { trimsSpace(node: ObjectSyntax): boolean },
): NodeSyntax[] {
  if (isAttribute) return [...values];
  const merged = mergeTexts(values);
  if (preservesSpace && (inlines || merged.length === 1)) return merged;
  return merged.flatMap((node, index): NodeSyntax[] => {
    if (node.kind === 'object') return [node];
    if (preservesSpace) return node.text.trim() ? [node] : [];
    const trimsBeside = (other: NodeSyntax | undefined): boolean =>
      !inlines || !other || inlines.trimsSpace(other as ObjectSyntax);
    let text = node.text.replaceAll(/[ \t\r\n]+/g, ' ');
    if (trimsBeside(merged[index - 1])) text = text.replace(/^ /, '');
    if (trimsBeside(merged[index + 1])) text = text.replace(/ $/, '');
    return text ? [{ ...node, text }] : [];
  });
}

/** Texts become neighbours when a property element or an ignored one between them is taken out. */
function mergeTexts(values: readonly NodeSyntax[]): NodeSyntax[] {
  const merged: NodeSyntax[] = [];
  for (const node of values) {
    const last = merged.at(-1);
    if (node.kind === 'text' && last?.kind === 'text')
      merged[merged.length - 1] = { ...last, text: last.text + node.text };
    else merged.push(node);
  }
  return merged;
}
