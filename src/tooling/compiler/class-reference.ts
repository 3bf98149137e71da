import { stockNameOf, type XamlType } from '../../markup/index.js';
import { relativeImport } from './module-printer.js';

/** The module of one of the project's types, as the TypeScript of another file names it, and the type's export. */
export function exportOf(from: string, { plan, name }: XamlType): [module: string, name: string] | undefined {
  if (plan.kind !== 'import') return undefined;
  const module = JSON.stringify(relativeImport(from, plan.file).replace(/ts$/, 'js'));
  // The default export of a XAML file is declared without its code-behind.
  return [module, /\.xaml$/i.test(plan.file) ? name : plan.name];
}

/** The type of a class or an enum itself, as TypeScript. */
export function classReference(from: string, type: XamlType): string {
  const [module, name] = exportOf(from, type) ?? ['"xamlet/compiled"', stockNameOf(type.loaded)];
  if (name) return `typeof import(${module}).${name}`;
  return [String, Number, Boolean, Date].some((each) => each === type.loaded)
    ? `typeof ${(type.loaded as () => unknown).name}`
    : 'unknown';
}
