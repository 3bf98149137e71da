import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { descendants, formatLocation, nameOf, textOf } from '../../syntax/index.js';
import { checkedFiles, checkProject, declarationsOf } from '../check/check-project.js';
import { ProjectFacts } from '../check/project-facts.js';
import { withProgram } from '../check/virtual-program.js';
import { isXaml } from '../project/project-folder.js';
import { XamlProject } from '../project/xaml-project.js';
import { type Files, projectFiles, writeNewFiles } from '../scaffold/project-files.js';
import { printModules } from './classes.js';
import { csharpParser } from './csharp.js';
import { Declaration, declareTypes } from './declarations.js';
import { type Leftover, type Piece, Port, unmarked } from './port.js';
import { Program } from './program.js';
import { type SourceFile, sourceFiles } from './solution.js';

export interface Imported {
  readonly files: Files;
  readonly leftovers: readonly Leftover[];
  /** What the XAML uses and neither Xamlet nor the project has. */
  readonly missing: readonly string[];
  /** What is wrong in the original, such as a misspelt binding. */
  readonly faults: readonly string[];
  /** The C# files that are not in Unicode, and were taken to be in Windows-1252. */
  readonly inCodePage: readonly string[];
}

/** Each round gives up what the compiler refuses, which may make it refuse what used that. */
const MOST_ROUNDS = 15;

const isCode = ({ path }: SourceFile): boolean => /\.cs$/i.test(path);

async function declarationsIn(sources: readonly SourceFile[], facts: ProjectFacts): Promise<Declaration[]> {
  const parse = await csharpParser();
  const { files } = facts.project.folder;
  const declarations = files
    .filter(
      (path) =>
        facts.project.folder.isStrings(path) && !sources.some((each) => each.path === path.replace(/resx$/i, 'cs')),
    )
    .map(
      (path) =>
        new Declaration(
          'strings',
          posix.basename(path).slice(0, -'.resx'.length),
          posix.dirname(path).replaceAll('/', '.'),
          [],
          path,
        ),
    );
  const isOfStrings = ({ path }: SourceFile): boolean =>
    /\.Designer\.cs$/i.test(path) && files.includes(path.replace(/Designer\.cs$/i, 'resx'));
  for (const source of sources.filter((each) => isCode(each) && !isOfStrings(each)))
    declareTypes(parse(source.folder.readCode(source.ownPath)), source.path, declarations);

  for (const path of files.filter(isXaml)) {
    const root = facts.rootOf(path);
    const className = textOf(root?.directives.get('Class'));
    if (!root || !className) continue;
    const objects = [...descendants(root)];
    const parts = className.split('.');
    const known = declarations.find(
      ({ namespace, name, outer }) => !outer && [namespace, name].filter(Boolean).join('.') === className,
    );
    const declaration = known ?? new Declaration('class', parts.pop()!, parts.join('.'), [], path);
    if (!known) declarations.push(declaration);
    declaration.view ??= {
      path,
      root: root.name,
      names: new Map(objects.flatMap((node) => (nameOf(node) ? [[nameOf(node)!, node.name] as const] : []))),
      words: new Set(objects.flatMap(({ members }) => members.flatMap((member) => textOf(member) ?? []))),
    };
  }
  return declarations;
}

/** The pieces that the compiler finds errors in. Bodies wait until the signatures that they use are settled. */
function refusedPieces(project: XamlProject, pieces: ReadonlyMap<string, readonly Piece[]>): string[] {
  const { folder } = project;
  project.forget();
  const ids = withProgram(folder.root, declarationsOf(project, checkedFiles(project)), ({ program }, files) => {
    const syntax = program.getSyntacticDiagnostics(files);
    return (syntax.length > 0 ? syntax : program.getSemanticDiagnostics(files)).flatMap(
      ({ fileName, pos }) =>
        pieces.get(folder.pathOf(fileName!))?.findLast(({ from, to }) => pos >= from && pos < to)?.id ?? [],
    );
  });
  const signatures = ids.filter((id) => !/^(body|options)/.test(id));
  return signatures.length > 0 ? signatures : ids;
}

/** Translates the C#, and has the compiler judge the result, until it finds nothing more to refuse. */
function translate(project: XamlProject, program: Program, tags: ReadonlySet<string>): [Files, Leftover[]] {
  const refused = new Set<string>();
  for (let round = 1; ; round++) {
    const first = new Port(program, refused, tags);
    printModules(first);
    const port = first.again();
    const modules = [...printModules(port)].map(([file, marked]) => [file, ...unmarked(marked)] as const);
    const files = Object.fromEntries(modules.map(([file, text]) => [file, text]));
    for (const path of writeNewFiles(project.folder.root, files))
      writeFileSync(project.folder.fileAt(path), files[path]!);
    const more =
      round < MOST_ROUNDS ? refusedPieces(project, new Map(modules.map(([file, , pieces]) => [file, pieces]))) : [];
    if (more.length === 0) return [files, port.leftovers];
    for (const id of more) refused.add(id);
  }
}

/** The files of a Xamlet project for a WPF one. It works in a temporary folder, and writes nothing else. */
export async function importProject(path: string, destination: string): Promise<Imported> {
  const sources = sourceFiles(path, destination);
  const copied: Files = Object.fromEntries(
    sources.filter((each) => !isCode(each)).map((each) => [each.path, readFileSync(each.folder.fileAt(each.ownPath))]),
  );
  const scratch = realpathSync.native(mkdtempSync(join(tmpdir(), 'xamlet-import-')));
  try {
    writeNewFiles(scratch, { ...copied, ...projectFiles(destination, { allowsNull: true }) });
    const project = new XamlProject(scratch);
    const facts = new ProjectFacts(project);
    const program = new Program(await declarationsIn(sources, facts));
    const [code, leftovers] = translate(project, program, new Set(facts.objects.map(({ node }) => node.name)));
    project.forget();
    const findings = checkProject(project, isXaml);
    const missing = new Set(findings.flatMap(({ need }) => need?.name ?? []));
    const faults = findings
      .filter(({ need }) => !need)
      .map((finding) => `${formatLocation(finding)} ${finding.message}`);
    const own = projectFiles(destination, { allowsNull: true, isPreview: missing.size > 0 });
    const inCodePage = sources
      .filter((each) => isCode(each) && each.folder.isInCodePage(each.ownPath))
      .map((each) => each.path);
    return { files: { ...copied, ...code, ...own }, leftovers, missing: [...missing], faults, inCodePage };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
