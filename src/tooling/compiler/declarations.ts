// The TypeScript that XAML and .resx files stand for.
import { posix } from 'node:path';
import { InteractionTrigger } from '../../behaviors/index.js';
import type { XamlType } from '../../markup/index.js';
import { type Class, isSubclass } from '../../properties/index.js';
import { type SourceText, XamlError } from '../../syntax/index.js';
import type { XamlProject } from '../project/xaml-project.js';
import { viewClassOf } from './code-behind.js';
import { stringsIn } from './compile-resx.js';
import { planFile, viewName } from './compile-view.js';
import { exportOf } from './class-reference.js';
import { namedMembers } from './named-members.js';

export interface Declaration {
  readonly text: string;
  readonly faults: readonly XamlError[];
}

/** A file that cannot be read is declared as anything, so that its fault is told once and not at each use. */
export function declareAnything(file: string): string {
  const name = viewName(undefined, file);
  return `export declare const ${name}: any;\nexport type ${name} = any;\nexport default ${name};\n`;
}

function declareOrFault({ file }: SourceText, declare: () => Declaration): Declaration {
  try {
    return declare();
  } catch (error) {
    if (!(error instanceof XamlError)) throw error;
    return { text: declareAnything(file), faults: [error] };
  }
}

/** A class with a member for each string, which its instances have too. */
export function declareStrings(source: SourceText): Declaration {
  return declareOrFault(source, () => {
    const names = new Set(stringsIn(source).map(([name]) => name));
    const members = [...names].map((name) => `  readonly ${JSON.stringify(name)}: string;\n`);
    const declared = 'declare const strings: strings & (new () => strings);\nexport default strings;\n';
    return { text: `interface strings {\n${members.join('')}}\n${declared}`, faults: [] };
  });
}

/** The class of a XAML file, with a member for each named element. */
export function declareView(project: XamlProject, source: SourceText): Declaration {
  const { folder } = project;
  const path = source.file;
  const originOf = (type: XamlType): [module: string, name: string] => {
    const { name, loaded } = type;
    // WPF's own triggers have the names by which XAML knows two of the behaviours' triggers.
    if (isSubclass(loaded, InteractionTrigger)) return ['"xamlet"', (loaded as Class).name];
    return exportOf(folder.fileAt(path), type) ?? ['"xamlet"', name === 'Placeholder' ? 'FrameworkElement' : name];
  };
  const completeClass = (name: string): string => {
    if (!folder.codeBehindOf(path)) return `export { View as ${name} };`;
    const own = viewClassOf(folder, path);
    return `export { ${own.exportName} as ${own.name} } from ${JSON.stringify(`./${posix.basename(path)}.js`)};`;
  };

  return declareOrFault(source, () => {
    const { rootType, names, className, missing } = planFile(project, path, { isPreview: true, isCheck: true }, source);
    const members = [...names].flatMap(([element, type]) => {
      const [module, name] = originOf(type);
      // The view must still be of its base class's type, whose member this one takes the place of.
      return namedMembers(rootType.described, element).map(({ key, displaces }) =>
        displaces
          ? `  // @ts-ignore\n  readonly ${key}: import(${module}).${name} & Root['${key}'];\n`
          : `  readonly ${key}: import(${module}).${name};\n`,
      );
    });
    const [rootModule, rootName] = originOf(rootType);
    const text = `import { ${rootName} as Root } from ${rootModule};

declare class View extends Root {
${members.join('')}  /** Builds the content that the XAML declares. Call it only to run other code first. */
  protected initializeComponent(): void;
}
export default View;
${completeClass(viewName(className, path))}
`;
    return { text, faults: missing };
  });
}
