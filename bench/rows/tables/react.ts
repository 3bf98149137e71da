import { useVirtualizer } from '@tanstack/react-virtual';
import { createElement, memo, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { addRowStyle, type Row, ROW_HEIGHT, swapped, type TableMaker } from '../rows.js';

interface State {
  readonly rows: readonly Row[];
  readonly selected: number;
  readonly container: HTMLElement;
}

const RowView = memo(function RowView(props: { row: Row; isSelected: boolean; top?: number }): ReactElement {
  const { row, isSelected, top } = props;
  const style = top === undefined ? undefined : { position: 'absolute', left: 0, right: 0, translate: `0 ${top}px` };
  const cell = (text: string | number): ReactElement => createElement('span', null, text);
  const className = isSelected ? 'row selected' : 'row';
  return createElement('div', { className, style }, cell(row.id), cell(row.label), cell('×'));
});

function AllRows({ rows, selected }: State): ReactElement[] {
  return rows.map((row) => createElement(RowView, { key: row.id, row, isSelected: row.id === selected }));
}

function RowsInView({ rows, selected, container }: State): ReactElement {
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => container,
    estimateSize: () => ROW_HEIGHT,
  });
  const shown = list.getVirtualItems().map(({ index, start }) => {
    const row = rows[index]!;
    return createElement(RowView, { key: row.id, row, isSelected: row.id === selected, top: start });
  });
  return createElement('div', { style: { position: 'relative', height: list.getTotalSize() } }, shown);
}

const tableOf =
  (List: typeof AllRows | typeof RowsInView): TableMaker =>
  (container) => {
    addRowStyle();
    const root = createRoot(container);
    let state: State = { rows: [], selected: 0, container };
    const set = (change: Partial<State>): void =>
      flushSync(() => root.render(createElement(List, (state = { ...state, ...change }))));
    return {
      replace: (rows) => set({ rows }),
      append: (rows) => set({ rows: state.rows.concat(rows) }),
      update: () => set({ rows: state.rows.map((row, at) => (at % 10 ? row : { ...row, label: `${row.label} !` })) }),
      select: (index) => set({ selected: state.rows[index]!.id }),
      swap: (first, second) => set({ rows: swapped(state.rows, first, second) }),
      remove: (index) => set({ rows: state.rows.toSpliced(index, 1) }),
    };
  };

export const reactTable = tableOf(AllRows);
export const virtualTable = tableOf(RowsInView);
