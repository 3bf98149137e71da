import { BASICS } from './contents/basics.js';
import { CONTROLS } from './contents/controls.js';
import { DRAWING } from './contents/drawing.js';
import { LISTS } from './contents/lists.js';
import { VIEW_MODELS } from './contents/view-models.js';

/** The pages in order. Each is a folder of `pages` with one file named `…Page.xaml`. */
export const CONTENTS = [...BASICS, ...CONTROLS, ...LISTS, ...VIEW_MODELS, ...DRAWING];
