import { $visualChildren, $visualParent, type UIElement } from '../../framework/index.js';
import { browserHosts } from '../browser-host.js';
import { labelOf } from './element-facts.js';
import { tag, update } from './markup.js';

/** The visual trees of everything that is shown. */
export class TreePane {
  readonly dom = tag('div', { role: 'tree', ariaLabel: 'Elements', tabIndex: 0 });
  readonly #open = new WeakSet<UIElement>();
  #rows: UIElement[] = [];
  #selected: UIElement | undefined;

  constructor(select: (element: UIElement) => void) {
    this.dom.onclick = ({ target }) => {
      const element = this.#rows[[...this.dom.children].indexOf((target as Element).closest('[role=treeitem]')!)];
      if (!element) return;
      if ((target as Element).matches('span') && !this.#open.delete(element)) this.#open.add(element);
      select(element);
    };
    this.dom.onkeydown = (event) => {
      const next = this.#afterKey(event.key);
      if (!next) return;
      event.preventDefault();
      select(next);
    };
  }

  show(selected: UIElement | undefined): void {
    const isNew = selected !== this.#selected;
    this.#selected = selected;
    if (isNew) for (let above = selected?.[$visualParent]; above; above = above[$visualParent]) this.#open.add(above);
    this.#rows = [];
    const rows = [...browserHosts].flatMap(({ roots }) => roots).flatMap((root) => this.#rowsFrom(root, 1));
    update(this.dom, ...rows);
    const row = this.dom.querySelector('[aria-selected=true]');
    this.dom.ariaActiveDescendantElement = row;
    if (isNew) row?.scrollIntoView({ block: 'nearest' });
  }

  #rowsFrom(element: UIElement, level: number): Node[] {
    const children = element[$visualChildren];
    const isOpen = this.#open.has(element);
    const row = tag(
      'div',
      {
        role: 'treeitem',
        className: element.templatedParent ? 'part' : '',
        ariaLevel: String(level),
        ariaSelected: String(element === this.#selected),
        ariaExpanded: children.length > 0 ? String(isOpen) : null,
      },
      tag('span', { ariaHidden: 'true' }, children.length === 0 ? '' : isOpen ? '▾' : '▸'),
      labelOf(element),
    );
    row.style.paddingLeft = `${level * 8}px`;
    this.#rows.push(element);
    return [row, ...(isOpen ? children.flatMap((child) => this.#rowsFrom(child, level + 1)) : [])];
  }

  /** Opens or closes the selected element if the key does that, and gives the element to select. */
  #afterKey(key: string): UIElement | undefined {
    const selected = this.#selected;
    const at = this.#rows.indexOf(selected!);
    if (key === 'ArrowDown' || key === 'ArrowUp') return this.#rows[at + (key === 'ArrowUp' ? -1 : 1)];
    if (!selected) return undefined;
    if (key === 'ArrowLeft') return this.#open.delete(selected) ? selected : selected[$visualParent];
    if (key !== 'ArrowRight') return undefined;
    if (this.#open.has(selected)) return selected[$visualChildren][0];
    this.#open.add(selected);
    return selected;
  }
}
