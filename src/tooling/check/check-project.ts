import { existsSync } from 'node:fs';
import { type Diagnostic, type Project, SymbolFlags } from 'typescript/sync';
import type { Need } from '../../markup/index.js';
import { camelCase, pascalCase, type SourceLocation, SourceText, suggest, XamlError } from '../../syntax/index.js';
import { declareAnything, declareStrings } from '../compiler/declarations.js';
import { isXaml } from '../project/project-folder.js';
import type { XamlProject } from '../project/xaml-project.js';
import { CheckScript, type Projection } from './check-script.js';
import { type CheckedView, checkView } from './check-view.js';
import { type Fault, faultOf } from './fault.js';
import { withAdvice } from './habits.js';
import { ProjectFacts } from './project-facts.js';
import { silentHabitsIn } from './silent-habits.js';
import { uncalledOverridesIn } from './uncalled-overrides.js';
import { unknownTypes } from './unknown-types.js';
import { declarationFile, findConfig, withProgram } from './virtual-program.js';

export interface Finding extends SourceLocation {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly need?: Need | undefined;
}

const NO_SUCH_MEMBER = [2339, 2551, 2576];
const NO_SUCH_MODULE = 2307;

/** Every XAML and .resx file of a project, as TypeScript sees it. */
export function checkedFiles(project: XamlProject, facts = new ProjectFacts(project)): CheckedView[] {
  return project.folder.files
    .filter((path) => /\.(xaml|resx)$/i.test(path))
    .map((path) => {
      let source = new SourceText(path, '');
      try {
        source = project.folder.read(path);
        if (isXaml(path)) return checkView(facts, source);
        const { text, faults } = declareStrings(source);
        return {
          source,
          declaration: text,
          script: new CheckScript(),
          faults: faults.map((error) => faultOf(source, error)),
        };
      } catch (error) {
        if (!(error instanceof XamlError)) throw error;
        return {
          source,
          declaration: declareAnything(path),
          script: new CheckScript(),
          faults: [faultOf(source, error)],
        };
      }
    });
}

/** TypeScript's error about a member, in XAML's words and with XAML's spelling. */
function missingMember(
  { checker }: Project,
  file: string,
  { word, holderAt, kind }: Projection,
  { code, text }: Diagnostic,
): string {
  const type = checker.getTypeAtPosition(file, holderAt!);
  if (!type || !NO_SUCH_MEMBER.includes(code)) return text.replace(`'${camelCase(word.text)}'`, `'${word.text}'`);
  const name = checker
    .typeToString(type)
    .replace(/^(\w+) \| typeof \1$|^typeof /, '$1')
    .replace(/^ViewOf<(.*)>$/, 'The view of $1');
  if (code === 2576) return `${name}.${word.text} is static. Reach it with x:Static.`;
  const members = checker
    .getPropertiesOfType(checker.getApparentType(type))
    .filter(({ flags }) => kind === 'method' || !(flags & SymbolFlags.Method));
  return `${name} has no ${kind} '${word.text}'.${suggest(
    word.text,
    members.map((member) => pascalCase(member.name)),
  )}`;
}

function typeFaults(typed: Project, file: string, { projections, rules }: CheckScript): Fault[] {
  const errors = typed.program.getSemanticDiagnostics(file);
  const errorIn = ({ from, to }: { from: number; to: number }): Diagnostic | undefined =>
    errors.find(({ pos }) => pos >= from && pos < to);
  return [
    ...projections.flatMap((projection) => {
      const error = projection.purpose === 'check' && errorIn(projection);
      const { start, text } = projection.word;
      return error ? [{ start, length: text.length, message: missingMember(typed, file, projection, error) }] : [];
    }),
    ...rules.filter((rule) => !errorIn(rule)).map(({ fault }) => fault),
  ];
}

function codeFindings({ folder }: XamlProject, { program }: Project, files: readonly string[]): Finding[] {
  const syntax = program.getSyntacticDiagnostics(files);
  // Without settings of its own, code may have been written for any.
  const errors = syntax.length > 0 || !findConfig(folder.root) ? syntax : program.getSemanticDiagnostics(files);
  const manifest = existsSync(folder.fileAt('package.json')) ? folder.readCode('package.json') : '';
  const wordsOf = ({ text, messageChain = [] }: Diagnostic): string => [text, ...messageChain.map(wordsOf)].join(' ');
  return errors.map((error) => {
    const [, name] = (error.code === NO_SUCH_MODULE && /'((?:@[^/']+\/)?[^./'][^/']*)/.exec(error.text)) || [];
    const isUninstalled = !!name && manifest.includes(`"${name}":`) && !existsSync(folder.fileAt('node_modules'));
    const { line = 0, character = 0 } = error.startPosition ?? {};
    const file = folder.pathOf(error.fileName!);
    const message = isUninstalled
      ? `The package '${name}' is not installed, so its uses are not checked. Run npm install.`
      : withAdvice(wordsOf(error), folder.readCode(file).split(/\r?\n/)[line]?.slice(character) ?? '');
    return {
      file,
      line: line + 1,
      column: character + 1,
      severity: isUninstalled ? 'warning' : 'error',
      message,
    };
  });
}

function habitWarnings({ folder }: XamlProject, path: string): Finding[] {
  const source = new SourceText(path, folder.readCode(path));
  return [...silentHabitsIn(source), ...uncalledOverridesIn(source, folder)].map(({ start, message }) => ({
    ...source.locate(start),
    severity: 'warning',
    message,
  }));
}

export function findingsOf(source: SourceText, faults: readonly Fault[], isPreview: boolean): Finding[] {
  const distinct = new Map(faults.map((fault) => [`${fault.start} ${fault.message}`, fault]));
  return [...distinct.values()]
    .sort((a, b) => a.start - b.start)
    .map(({ start, message, need, isWarning }) => ({
      ...source.locate(start),
      severity: isWarning || (need && isPreview) ? 'warning' : 'error',
      message,
      need,
    }));
}

/** The TypeScript that stands for some files, by the names under which the compiler looks for it. */
export function declarationsOf({ folder }: XamlProject, views: readonly CheckedView[]): Map<string, string> {
  return new Map(views.map(({ source, declaration }) => [declarationFile(folder.fileAt(source.file)), declaration]));
}

/** Checks the files that `isWanted` picks, with the whole project around them. */
export function checkProject(project: XamlProject, isWanted: (path: string) => boolean): Finding[] {
  const { folder } = project;
  const facts = new ProjectFacts(project);
  const views = checkedFiles(project, facts);
  const wanted = views.filter(({ source }) => isWanted(source.file));
  const scriptFile = ({ source }: CheckedView): string => `${folder.fileAt(source.file)}.checks.ts`;
  const virtual = new Map([
    ...declarationsOf(project, views),
    ...wanted.map((view) => [scriptFile(view), view.script.text] as const),
  ]);
  return withProgram(folder.root, virtual, (typed, files) => [
    ...wanted.flatMap((view) => {
      const taken = new Set(view.faults.map(({ start }) => start));
      const more = typeFaults(typed, scriptFile(view), view.script).filter(({ start }) => !taken.has(start));
      const unknown = unknownTypes(typed, scriptFile(view), view.script, facts);
      return findingsOf(view.source, [...view.faults, ...more, ...unknown], project.isPreview);
    }),
    ...codeFindings(
      project,
      typed,
      files.filter((file) => isWanted(folder.pathOf(file))),
    ),
    ...folder.files
      .filter((path) => path.endsWith('.ts') && isWanted(path))
      .flatMap((path) => habitWarnings(project, path)),
  ]);
}
