import { SourceText } from '../../syntax/index.js';
import { projectRootOf } from '../project/project-folder.js';
import { XamlProject } from '../project/xaml-project.js';
import { declareStrings } from '../compiler/declarations.js';
import { CheckScript } from './check-script.js';
import { checkView } from './check-view.js';
import { faultOf } from './fault.js';
import { mappedScript } from './mapped-output.js';
import { ProjectFacts } from './project-facts.js';

/** How long a listing of the project serves. A build maps all its files within this, and an editor sees new ones. */
const FRESH_MILLISECONDS = 2000;
const projects = new Map<string, { readonly facts: ProjectFacts; readonly made: number }>();

function factsOf(file: string): ProjectFacts {
  const root = projectRootOf(file);
  const known = projects.get(root);
  if (!known || Date.now() - known.made > FRESH_MILLISECONDS)
    projects.set(root, { facts: new ProjectFacts(new XamlProject(root)), made: Date.now() });
  return projects.get(root)!.facts;
}

/** What the content mapper answers for one file. */
export function mapContent(fileName: string, content: string): object {
  const facts = factsOf(fileName);
  const source = new SourceText(facts.project.folder.pathOf(fileName), content);
  const strings = /\.resx$/i.test(fileName) && declareStrings(source);
  const { declaration, script, faults } = strings
    ? {
        declaration: strings.text,
        script: new CheckScript(),
        faults: strings.faults.map((error) => faultOf(source, error)),
      }
    : checkView(facts, source);
  const errors = facts.project.isPreview ? faults.filter(({ need }) => !need) : faults;
  // The checks are a module of their own, since they use the very class that the declaration is the base of.
  const checks = mappedScript(script, errors, content, content.length - source.text.length);
  return { extension: '.ts', text: declaration, supplemental: [checks] };
}
