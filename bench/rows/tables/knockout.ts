import ko from 'knockout';
import { addRowStyle, type Row, swapped, type TableMaker } from '../rows.js';

const VIEW = `<div data-bind="foreach: rows"><div class="row" data-bind="css: { selected: isSelected }"
  ><span data-bind="text: id"></span><span data-bind="text: label"></span><span>×</span></div></div>`;

class LiveRow {
  readonly id: number;
  readonly label: ko.Observable<string>;
  readonly isSelected = ko.observable(false);

  constructor({ id, label }: Row) {
    this.id = id;
    this.label = ko.observable(label);
  }
}

export const knockoutTable: TableMaker = (container) => {
  addRowStyle();
  const rows = ko.observableArray<LiveRow>();
  let selected: LiveRow | undefined;
  container.innerHTML = VIEW;
  ko.applyBindings({ rows }, container);
  return {
    replace: (added) => rows(added.map((row) => new LiveRow(row))),
    append: (added) => rows.push(...added.map((row) => new LiveRow(row))),
    update: () => rows().forEach(({ label }, at) => at % 10 || label(`${label()} !`)),
    select(index) {
      selected?.isSelected(false);
      (selected = rows()[index]!).isSelected(true);
    },
    swap: (first, second) => rows(swapped(rows(), first, second)),
    remove: (index) => rows.splice(index, 1),
  };
};
