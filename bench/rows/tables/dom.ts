import { addRowStyle, type Row, type TableMaker } from '../rows.js';

const model = Object.assign(document.createElement('div'), {
  className: 'row',
  innerHTML: '<span> </span><span> </span><span>×</span>',
});

const textOf = (row: Element, cell: number): Text => row.children[cell]!.firstChild as Text;

function nodeOf({ id, label }: Row): Element {
  const row = model.cloneNode(true) as Element;
  textOf(row, 0).data = String(id);
  textOf(row, 1).data = label;
  return row;
}

export const domTable: TableMaker = (container) => {
  addRowStyle();
  const { children } = container;
  let selected: Element | undefined;
  return {
    replace: (rows) => container.replaceChildren(...rows.map(nodeOf)),
    append: (rows) => container.append(...rows.map(nodeOf)),
    update() {
      for (let at = 0; at < children.length; at += 10) textOf(children[at]!, 1).appendData(' !');
    },
    select(index) {
      selected?.classList.remove('selected');
      (selected = children[index]!).classList.add('selected');
    },
    swap(first, second) {
      const [one, other, after] = [children[first]!, children[second]!, children[second + 1] ?? null];
      container.insertBefore(other, one);
      container.insertBefore(one, after);
    },
    remove: (index) => children[index]!.remove(),
  };
};
