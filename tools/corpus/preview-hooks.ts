// Lets Node import XAML, .resx files and pictures as a preview does, with no server.
import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { compileResx, compileView, projectRootOf, XamlProject } from '#layers/tooling';

const projects = new Map<string, XamlProject>();

export const resolve: ResolveHook = (specifier, context, next) =>
  next(specifier, specifier.startsWith('xamlet/') ? { ...context, parentURL: import.meta.url } : context);

export const load: LoadHook = (url, context, next) => {
  const module = (source: string): ReturnType<LoadHook> => ({ format: 'module', source, shortCircuit: true });
  if (url.includes('?url')) return module(`export default ${JSON.stringify(pathToFileURL(fileURLToPath(url)))};`);
  if (!/\.(xaml|resx)$/i.test(url)) return next(url, context);
  const file = fileURLToPath(url);
  const root = projectRootOf(file);
  if (!projects.has(root)) projects.set(root, new XamlProject(root));
  const project = projects.get(root)!;
  const path = project.folder.pathOf(file);
  return module(/\.resx$/i.test(url) ? compileResx(project.folder, path) : compileView(project, path, true).code);
};
