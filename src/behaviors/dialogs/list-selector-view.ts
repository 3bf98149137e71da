import { Control, type ListBox } from '../../controls/index.js';
import { $defaultStyle, Feature, type LogicalElement } from '../../framework/index.js';
import { ListSelector } from '../../mvvm/index.js';
import { stockDialogViews } from './dialog-window.js';
import defaultStyle from './list-selector-view.theme.js';

class ListSelectorView extends Control {
  static override [$defaultStyle] = defaultStyle;

  protected override onApplyTemplate(): void {
    const list = this.getTemplateChild<ListBox>('list')!;
    list.addHandler(Control.mouseDoubleClickEvent, (_, { originalSource }) => {
      if (list.containerFromElement(originalSource as LogicalElement))
        (this.dataContext as ListSelector<unknown>).acceptCommand.execute();
    });
  }

  static {
    this.focusableProperty.overrideMetadata(this, { default: false });
  }
}

export const listSelectorFeature = new Feature(['ListSelector'], () =>
  stockDialogViews.set(ListSelector, ListSelectorView),
);
