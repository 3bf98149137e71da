// What Solid's compiler makes of the usual JSX, written out so that the benchmark needs no second compiler.
import { batch, createComponent, createRenderEffect, createSelector, createSignal, For, type Signal } from 'solid-js';
import { insert, render, template } from 'solid-js/web';
import { addRowStyle, type Row, swapped, type TableMaker } from '../rows.js';

interface LiveRow {
  readonly id: number;
  readonly label: Signal<string>;
}

const newRow = template('<div class="row"><span></span><span></span><span>×');
const live = ({ id, label }: Row): LiveRow => ({ id, label: createSignal(label) });

export const solidTable: TableMaker = (container) => {
  addRowStyle();
  const [rows, setRows] = createSignal<readonly LiveRow[]>([]);
  const [selected, select] = createSignal(0);
  render(() => {
    const isSelected = createSelector(selected);
    const children = ({ id, label: [label] }: LiveRow): Element => {
      const row = newRow();
      row.firstChild!.textContent = String(id);
      insert(row.children[1]!, label);
      createRenderEffect(() => row.classList.toggle('selected', isSelected(id)));
      return row;
    };
    return createComponent(For<readonly LiveRow[], Element>, {
      get each() {
        return rows();
      },
      children,
    });
  }, container);
  return {
    replace: (added) => setRows(added.map(live)),
    append: (added) => setRows(rows().concat(added.map(live))),
    update: () => batch(() => rows().forEach((row, at) => at % 10 || row.label[1]((label) => `${label} !`))),
    select: (index) => select(rows()[index]!.id),
    swap: (first, second) => setRows(swapped(rows(), first, second)),
    remove: (index) => setRows(rows().toSpliced(index, 1)),
  };
};
