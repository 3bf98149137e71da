// The converters that WPF's templates for a DataGrid name.
import type { ValueConverter } from '../../../framework/index.js';

/** Visible if the headers that the parameter names are among those shown. */
export const headersVisibilityConverter: ValueConverter = {
  convert: (shown, _, needed) =>
    shown === 'All' || (shown !== 'None' && (shown === needed || needed === 'None')) ? 'Visible' : 'Collapsed',
};

/** The parameter for details that are frozen, and else Both. */
export const rowDetailsScrollingConverter: ValueConverter = {
  convert: (isFrozen, _, orientation) => (isFrozen === true ? orientation : 'Both'),
};
