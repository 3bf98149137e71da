import { projectPath } from '../../../../media/index.js';
import { ValueType } from '../../../../properties/index.js';
import { suggest } from '../../../../syntax/index.js';
import { withItsStyles } from '../../../themes/theme-mode.js';

type PageLoader = () => Promise<{ readonly default: new () => unknown }>;

const pages = new Map<string, PageLoader>();

/** A page of the project, or a place on the web. The build checks that the page is there. */
export const addressType: ValueType<string | null> = new ValueType<string | null>(
  'Uri',
  (value) => value === null || typeof value === 'string',
  (text) => text.trim() || null,
);

/** Tells which of the project's files can be navigated to, by their paths from the project's folder. */
export function registerPages(loaders: Readonly<Record<string, PageLoader>>): void {
  for (const [path, load] of Object.entries(loaders)) pages.set(path.toLowerCase(), () => withItsStyles(load()));
}

export function isPageAddress(uri: string): boolean {
  return /\.xaml([?#].*)?$/i.test(projectPath(uri) ?? '');
}

/** The page that an address names. Of several that end so, it is the nearest to the page `from`. */
export function findPage(uri: string, from = ''): { readonly path: string; readonly load: PageLoader } {
  const wanted = projectPath(uri)!
    .replace(/[?#].*/, '')
    .toLowerCase();
  const tail = wanted.replace(/^(\.{0,2}\/)+/, '');
  const beside = decodeURIComponent(new URL(encodeURI(wanted), `file:///${encodeURI(from)}`).pathname.slice(1));
  const endingSo = [...pages.keys()].filter((each) => each.endsWith(`/${tail}`));
  const path = [beside, tail, ...endingSo].find((each) => pages.has(each));
  if (path) return { path, load: pages.get(path)! };
  const advice = suggest(
    tail,
    pages.keys(),
    ' Give its root the tag Page, or import its class and navigate to a new one.',
  );
  throw new Error(`There is no page '${uri}'.${advice}`);
}
