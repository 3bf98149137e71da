import { enumeration, type ValueOf } from '../../../properties/index.js';

export const DataGridSelectionMode = enumeration('Single', 'Extended');
export type DataGridSelectionMode = ValueOf<typeof DataGridSelectionMode>;

export const DataGridSelectionUnit = enumeration('Cell', 'FullRow', 'CellOrRowHeader');
export type DataGridSelectionUnit = ValueOf<typeof DataGridSelectionUnit>;

export const DataGridGridLinesVisibility = enumeration('All', 'Horizontal', 'None', 'Vertical');
export type DataGridGridLinesVisibility = ValueOf<typeof DataGridGridLinesVisibility>;

export const DataGridHeadersVisibility = enumeration('None', 'Column', 'Row', 'All');
export type DataGridHeadersVisibility = ValueOf<typeof DataGridHeadersVisibility>;

export const DataGridRowDetailsVisibilityMode = enumeration('Collapsed', 'Visible', 'VisibleWhenSelected');
export type DataGridRowDetailsVisibilityMode = ValueOf<typeof DataGridRowDetailsVisibilityMode>;

export const DataGridClipboardCopyMode = enumeration('None', 'ExcludeHeader', 'IncludeHeader');
export type DataGridClipboardCopyMode = ValueOf<typeof DataGridClipboardCopyMode>;

export const DataGridEditingUnit = enumeration('Cell', 'Row');
export type DataGridEditingUnit = ValueOf<typeof DataGridEditingUnit>;

export const DataGridEditAction = enumeration('Cancel', 'Commit');
export type DataGridEditAction = ValueOf<typeof DataGridEditAction>;

/** The directions in which a part of a row moves with the content. */
export const SelectiveScrollingOrientation = enumeration('None', 'Horizontal', 'Vertical', 'Both');
export type SelectiveScrollingOrientation = ValueOf<typeof SelectiveScrollingOrientation>;
