import type { CaseSettings } from '../case.js';
import type { Random } from './random.js';
import type { Element } from './xaml.js';

/** A view, and the settings to run it with. */
export interface Case extends CaseSettings {
  view: Element;
}

/** A module of `families/`. The order of its random draws decides what a seed means, even of those it throws away. */
export interface Family {
  generate: (random: Random) => Case;
}
