import { enumeration, type ValueOf } from '../../properties/index.js';

export const Cursors = enumeration(
  'None', 'No', 'Arrow', 'AppStarting', 'Cross', 'Help', 'IBeam', 'SizeAll', 'SizeNESW', 'SizeNS', 'SizeNWSE', 'SizeWE',
  'UpArrow', 'Wait', 'Hand', 'Pen', 'ScrollNS', 'ScrollWE', 'ScrollAll', 'ScrollN', 'ScrollS', 'ScrollW', 'ScrollE',
  'ScrollNW', 'ScrollNE', 'ScrollSW', 'ScrollSE', 'ArrowCD',
);
export type Cursor = ValueOf<typeof Cursors>;
