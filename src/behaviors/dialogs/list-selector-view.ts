import { Control, type ListBox } from '../../controls/index.js';
import { $defaultStyle, type LogicalElement } from '../../framework/index.js';
import type { ListSelector } from '../../mvvm/index.js';
import defaultStyle from './list-selector-view.theme.js';

export class ListSelectorView extends Control {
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
