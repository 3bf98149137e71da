import type { Button } from 'xamlet';
import View from './Highlights.xaml';

/** Links to the pages to see first. */
export class Highlights extends View {
  readonly pages = [
    { folder: 'playground', title: 'Paste your own XAML', note: 'It shows as you type' },
    { folder: 'million-rows', title: 'Scroll a million rows', note: 'A DataGrid that sorts and edits' },
    { folder: 'print-and-save', title: 'Print a report', note: 'A FlowDocument as PDF or XPS' },
    { folder: 'dialogs', title: 'Await a dialog', note: 'From a view model, with a typed result' },
    { folder: 'shared-editing', title: 'Edit together', note: 'Live changes, merged three ways' },
    { folder: 'cylinder-gauge', title: 'Draw a control', note: 'OnRender, adorners and brushes' },
  ];

  open({ tag }: Button): void {
    location.hash = String(tag);
  }
}
