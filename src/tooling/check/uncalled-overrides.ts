import { type ESTree, parseSync, Visitor } from 'vite';
import { isOverrideName } from '../../controls/index.js';
import { camelCase, pascalCase, type SourceText } from '../../syntax/index.js';
import type { ProjectFolder } from '../project/project-folder.js';
import type { Fault } from './fault.js';

export const OPT_IN = "'extends withOverrides(…)' around the base class";

/** Whether any code or XAML of the project calls a method, passes it on, or names it as a handler. */
function isUsed(name: string, folder: ProjectFolder): boolean {
  const use = new RegExp(`(?<!super\\s*)[."'](${camelCase(name)}|${pascalCase(name)})\\b`);
  return folder.files.some((path) => /\.(xaml|[cm]?tsx?)$/i.test(path) && use.test(folder.readCode(path)));
}

/** Methods such as `onKeyDown`, which WPF would call, in classes that have not asked for that. */
export function uncalledOverridesIn({ file, text }: SourceText, folder: ProjectFolder): Fault[] {
  const { program } = parseSync(file, text);
  const stockNames = program.body.flatMap((statement) =>
    statement.type === 'ImportDeclaration' && /^xamlet$|\.xaml$/i.test(statement.source.value)
      ? statement.specifiers.map(({ local }) => local.name)
      : [],
  );
  const faults: Fault[] = [];
  const checkClass = ({ superClass, body }: ESTree.Class): void => {
    if (superClass?.type !== 'Identifier' || !stockNames.includes(superClass.name)) return;
    for (const member of body.body) {
      // With `override`, TypeScript has an error of its own.
      if (member.type !== 'MethodDefinition' || member.key.type !== 'Identifier' || member.override) continue;
      const { name, start } = member.key;
      if (!isOverrideName(camelCase(name)) || isUsed(name, folder)) continue;
      const message = `Nothing calls ${name}. To have ${camelCase(name)} called as in WPF, write ${OPT_IN}.`;
      faults.push({ start, length: name.length, message });
    }
  };
  new Visitor({ ClassDeclaration: checkClass, ClassExpression: checkClass }).visit(program);
  return faults;
}
