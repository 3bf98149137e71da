import { planRoot, type Project } from '../../markup/index.js';
import type { SourceText } from '../../syntax/index.js';
import { ModulePrinter } from './module-printer.js';

const NO_PROJECT: Project = {
  findType: () => undefined,
  typeNames: () => [],
  findView: () => undefined,
  findAsset: () => undefined,
  adviseOnFile: () => '',
  adviceOnType: 'A default style can use only stock types.',
};

/** Compiles one of Xamlet's own default styles to a module whose default export makes the style on first use. */
export function compileTheme(source: SourceText, stockModule: (name: string) => string): string {
  const printer = new ModulePrinter(source.file, stockModule);
  const build = printer.print(planRoot(source, { project: NO_PROJECT, isTheme: true }).build, '');
  const body = `export default ${printer.stock('lazy')}(() => ${printer.stock('load')}(${JSON.stringify(source.file)}, false, ${build}));\n`;
  return `${printer.imports}\n${body}`;
}
