// The one file that imports past a layer's index, since an index that named these modules would load them in a page too.
import * as listSelector from '../behaviors/dialogs/list-selector-view.js';
import * as openDialog from '../behaviors/dialogs/open-dialog.js';
import { dialogWindows, listSelectorView } from '../behaviors/index.js';
import { FocusAdorner } from '../controls/content/focus-adorner.js';
import { focusAdorners } from '../controls/content/focus-visual.js';
import { toolTipTiming } from '../controls/popups/tool-tip-timing.js';
import * as errorAdorner from '../framework/validation/error-adorner.js';
import { drawingExtras, errorAdorners, extrasPart } from '../framework/index.js';
import { fluentOnDemand, fluentTheme, iconParser, toolTips, WindowFrame, windowFrames } from '../controls/index.js';
import { parseIcon } from '../controls/windows/parse-icon.js';
import { extrasPainter } from '../rendering/index.js';
import * as paintedExtras from '../rendering/painting/extras.js';

/** Gives Node every OnDemand part, so that tests and printing never wait for one. `npm run lint` finds a missing line. */
export function provideParts(): void {
  dialogWindows.provide(openDialog);
  drawingExtras.provide(extrasPart);
  errorAdorners.provide(errorAdorner);
  fluentOnDemand.provide(fluentTheme);
  focusAdorners.provide(FocusAdorner);
  iconParser.provide(parseIcon);
  windowFrames.provide(WindowFrame);
  extrasPainter.provide(paintedExtras);
  listSelectorView.provide(listSelector);
  toolTips.provide(toolTipTiming);
}
