export const RULES = `
:host { all: initial; }
* { box-sizing: border-box; }
aside { position: fixed; inset: 0 0 0 auto; width: min(440px, 100vw); height: auto; margin: 0; padding: 0; display: flex;
  flex-direction: column; font: 12px/1.5 system-ui, sans-serif; color: #222; background: #fff; border: 0;
  border-left: 1px solid #6b4fbb; box-shadow: 0 0 12px #0003; }
aside.left { inset: 0 auto 0 0; border-left: 0; border-right: 1px solid #6b4fbb; }
header { display: flex; gap: 6px; align-items: center; padding: 6px 8px; background: #f3f0fb; }
h1 { flex: 1; margin: 0; font-size: 13px; color: #553c9a; }
h2 { margin: 10px 0 2px; font-size: 12px; color: #553c9a; }
button, input { font: inherit; }
[aria-pressed=true] { color: #fff; background: #6b4fbb; border: 2px solid #6b4fbb; border-radius: 3px; }
[role=tree] { flex: 0 0 32%; overflow: auto; padding: 4px 0; border-bottom: 1px solid #ddd; }
[role=treeitem] { white-space: nowrap; cursor: default; }
[role=treeitem] span { display: inline-block; width: 14px; color: #666; }
[role=treeitem].part { color: #666; }
[role=treeitem][aria-selected=true] { color: #fff; background: #6b4fbb; & span { color: inherit; } }
main { flex: 1; overflow: auto; padding: 0 8px 8px; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
th, td { padding: 1px 6px 1px 0; text-align: left; vertical-align: top; font-weight: 400; overflow-wrap: anywhere; border-top: 1px solid #f0f0f0; }
th { width: 32%; }
td:nth-of-type(2) { color: #666; }
ul { margin: 0; padding: 0; list-style: none; }
li button { padding: 2px 0; border: 0; background: none; color: #b3261e; text-align: left; cursor: pointer; }
.mark, .cover { position: fixed; inset: auto; margin: 0; padding: 0; border: 0; pointer-events: none; }
.mark { background: #f6b26b55; }
.mark.box { background: #6b4fbb22; outline: 1px solid #6b4fbb; }
.cover { inset: 0; width: 100%; height: 100%; background: none; pointer-events: auto; cursor: crosshair; }
`;

export function tag<Tag extends keyof HTMLElementTagNameMap>(
  name: Tag,
  settings: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(name), settings);
  created.append(...children);
  return created;
}

/** A heading, and a table whose rows are named by their first cells. */
export function section(heading: string, rows: readonly (readonly string[])[]): Node[] {
  const row = ([name, ...cells]: readonly string[]): Node =>
    tag('tr', {}, tag('th', { scope: 'row' }, name!), ...cells.map((cell) => tag('td', {}, cell)));
  return [tag('h2', {}, heading), tag('table', { ariaLabel: heading }, ...rows.map(row))];
}

/** Shows new content only if it differs, so that a selection of text and the focus outlast a refresh. */
export function update(parent: HTMLElement, ...children: Node[]): boolean {
  const isSame =
    children.length === parent.childNodes.length &&
    children.every((child, at) => child.isEqualNode(parent.childNodes[at]!));
  if (!isSame) parent.replaceChildren(...children);
  return !isSame;
}
