import { isXaml, type ProjectFolder } from '../project/project-folder.js';
import { relativeImport } from './module-printer.js';

const NAVIGATES = /<(\w+:)?(Frame|NavigationWindow|Page)[\s/>]/;
const PAGE_ROOT = /^(?:\s|<\?[^>]*>|<!--[\s\S]*?-->)*<(\w+:)?Page[\s/>]/;

/**
 * An address may be known only at run time, so a view that can navigate is told where all the pages are, and any other
 * view that it names. Each is loaded when it is first shown. Returns the object's code, if it needs one.
 */
export function pageLoaders(folder: ProjectFolder, path: string): string | undefined {
  const { text } = folder.read(path);
  if (!NAVIGATES.test(text)) return undefined;
  const named = [...text.matchAll(/(?:Source|NavigateUri)\s*=\s*["']([^"'#?]+\.xaml)/gi)].map(([, uri]) =>
    folder.find(uri!, path),
  );
  const isWanted = (each: string): boolean =>
    isXaml(each) && (named.includes(each) || PAGE_ROOT.test(folder.read(each).text));
  const loaders = folder.files.filter(isWanted).map((each) => {
    const module = relativeImport(folder.fileAt(path), folder.fileAt(each));
    return `${JSON.stringify(each)}: () => import(${JSON.stringify(module)})`;
  });
  return `{ ${loaders.join(', ')} }`;
}
