import { enumeration, type ValueOf } from '../../properties/index.js';

export const Visibility = enumeration('Visible', 'Hidden', 'Collapsed');
export type Visibility = ValueOf<typeof Visibility>;

export const HorizontalAlignment = enumeration('Left', 'Center', 'Right', 'Stretch');
export type HorizontalAlignment = ValueOf<typeof HorizontalAlignment>;

export const VerticalAlignment = enumeration('Top', 'Center', 'Bottom', 'Stretch');
export type VerticalAlignment = ValueOf<typeof VerticalAlignment>;

export const FlowDirection = enumeration('LeftToRight', 'RightToLeft');
export type FlowDirection = ValueOf<typeof FlowDirection>;
