export { findBrowser, launchBrowser } from './cli/find-browser.js';
export { buildCommand } from './cli/build-command.js';

export { xamlet, type XamletOptions } from './vite/plugin.js';
export { LAZY_LIBRARIES } from './vite/prebundling.js';
export { compileResx } from './compiler/compile-resx.js';
export { compileView } from './compiler/compile-view.js';
export { isApplicationFile, projectRootOf } from './project/project-folder.js';
export { XamlProject } from './project/xaml-project.js';
export { checkProject } from './check/check-project.js';
