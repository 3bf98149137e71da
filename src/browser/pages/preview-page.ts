// The page that `xamlet run` serves.
import { $runStartup, Application, openWindows, windowFor } from '../../controls/index.js';
import { layoutQueue, onProblem, type Problem, UIElement, reportUncaught } from '../../framework/index.js';
import { messageOf } from '../../syntax/index.js';
import { showFault } from '../development/error-overlay.js';
import { beforeReload } from '../development/live-files.js';
import { prepareBrowser } from '../start.js';
import { PreviewPanel } from './preview-panel.js';

type Loader = () => Promise<{ readonly default: new () => unknown }>;

export interface PreviewProject {
  readonly app: Loader | undefined;
  /** Each view by its path. The first is shown when the application opens no window. */
  readonly views: Readonly<Record<string, Loader>>;
  /** The view to show in place of the application's first. */
  readonly start: string | undefined;
  /** Passes a problem on to the terminal. */
  readonly tell: (problem: Omit<Problem, 'cause'>) => void;
}

async function showView(views: PreviewProject['views'], path: string): Promise<void> {
  if (!Object.hasOwn(views, path)) throw new Error(`The project has no view '${path}'.`);
  const view = new (await views[path]!()).default();
  if (!(view instanceof UIElement)) throw new Error(`${path} is not a view: its root is not an element.`);
  windowFor(view).show();
}

export async function startPreview({ app, views, start, tell }: PreviewProject): Promise<void> {
  const chosen = new URLSearchParams(location.search).get('view') ?? start;
  const panel = new PreviewPanel(Object.keys(views), chosen);
  const report = ({ severity, message, cause }: Problem): void => {
    if (severity === 'error') console.error(cause);
    showFault(cause);
    if (panel.add(severity, message)) tell({ severity, message });
  };
  // The application's own listeners come after this one.
  onProblem((problem) => queueMicrotask(() => problem.handled || report(problem)));
  beforeReload.add(() => panel.clear());

  try {
    await prepareBrowser();
    const application = app && new (await app()).default();
    if (application instanceof Application && chosen === undefined)
      await application[$runStartup]().catch(reportUncaught);
    if (openWindows.length === 0) await showView(views, chosen ?? Object.keys(views)[0] ?? '');
    await layoutQueue.settled();
    requestAnimationFrame(() => setTimeout(() => panel.explainIfBlank()));
  } catch (error) {
    // A browser does not say which module has imported a name that is not there.
    const advice = error instanceof SyntaxError ? '. Run xamlet check to see where.' : '';
    report({ severity: 'error', message: messageOf(error) + advice, cause: error });
  }
}
