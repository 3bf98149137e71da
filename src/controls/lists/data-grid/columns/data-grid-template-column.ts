import { Binding, DataTemplate, DataTemplateSelector, type FrameworkElement } from '../../../../framework/index.js';
import { dependencyProperty } from '../../../../properties/index.js';
import { ContentPresenter } from '../../../content/content-presenter.js';
import type { DataGridCell } from '../data-grid-cell.js';
import { REMAKES_CELLS } from './data-grid-bound-column.js';
import { DataGridColumn } from './data-grid-column.js';

const ITEM = new Binding();

/** A column whose cells come from templates. */
export class DataGridTemplateColumn extends DataGridColumn {
  static readonly cellTemplateProperty = dependencyProperty(this, 'CellTemplate', DataTemplate, REMAKES_CELLS);
  static readonly cellTemplateSelectorProperty = dependencyProperty(
    this,
    'CellTemplateSelector',
    DataTemplateSelector,
    REMAKES_CELLS,
  );
  static readonly cellEditingTemplateProperty = dependencyProperty(
    this,
    'CellEditingTemplate',
    DataTemplate,
    REMAKES_CELLS,
  );
  static readonly cellEditingTemplateSelectorProperty = dependencyProperty(
    this,
    'CellEditingTemplateSelector',
    DataTemplateSelector,
    REMAKES_CELLS,
  );

  declare cellTemplate: DataTemplate | null;
  declare cellTemplateSelector: DataTemplateSelector | null;
  declare cellEditingTemplate: DataTemplate | null;
  declare cellEditingTemplateSelector: DataTemplateSelector | null;

  protected override generateElement(_cell: DataGridCell, _item: unknown): FrameworkElement | null {
    return present(this.cellTemplate, this.cellTemplateSelector);
  }

  /** With no template for editing, the cell keeps its content, and so whatever in it has the keyboard. */
  protected override generateEditingElement(cell: DataGridCell, _item: unknown): FrameworkElement | null {
    return (
      present(this.cellEditingTemplate, this.cellEditingTemplateSelector) ?? (cell.content as FrameworkElement | null)
    );
  }
}

function present(template: DataTemplate | null, selector: DataTemplateSelector | null): ContentPresenter | null {
  if (!template && !selector) return null;
  const presenter = new ContentPresenter();
  presenter.contentTemplate = template;
  presenter.contentTemplateSelector = selector;
  presenter.setBinding(ContentPresenter.contentProperty, ITEM);
  return presenter;
}
