import { enumeration, type ValueOf } from '../../properties/index.js';

export const BindingMode = enumeration('Default', 'OneWay', 'TwoWay', 'OneTime', 'OneWayToSource');
export type BindingMode = ValueOf<typeof BindingMode>;

export const UpdateSourceTrigger = enumeration('Default', 'PropertyChanged', 'LostFocus', 'Explicit');
export type UpdateSourceTrigger = ValueOf<typeof UpdateSourceTrigger>;

export const RelativeSourceMode = enumeration('FindAncestor', 'Self', 'TemplatedParent', 'PreviousData');
export type RelativeSourceMode = ValueOf<typeof RelativeSourceMode>;

/** A converter returns this to leave the target, or the source, as it is. */
export const doNothing: unique symbol = Symbol('doNothing');
