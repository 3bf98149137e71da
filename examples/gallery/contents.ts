import { BASICS } from './contents/basics.js';
import { CONTROLS, OWN_CONTROLS, POPUPS } from './contents/controls.js';
import { DOCUMENTS } from './contents/documents.js';
import { DRAWING } from './contents/drawing.js';
import { LISTS } from './contents/lists.js';
import { START } from './contents/start.js';
import { VIEW_MODELS } from './contents/view-models.js';

/** The pages in order. Each is a folder of `pages` with one file named `…Page.xaml`. */
export const CONTENTS = [
  { heading: 'Start', pages: START },
  { heading: 'Binding and properties', pages: BASICS },
  { heading: 'Controls', pages: CONTROLS },
  { heading: 'Your own controls', pages: OWN_CONTROLS },
  { heading: 'Tool tips and popups', pages: POPUPS },
  { heading: 'Lists and grids', pages: LISTS },
  { heading: 'View models', pages: VIEW_MODELS },
  { heading: 'Drawing and animation', pages: DRAWING },
  { heading: 'Documents', pages: DOCUMENTS },
];
