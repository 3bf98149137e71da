import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { behaviorTypeNames, findBehaviorType, type Plan, type Project } from '../../markup/index.js';
import { isXaml, ProjectFolder, URL_SYNTAX } from './project-folder.js';
import { TypeIndex } from './type-index.js';

/** A folder of XAML, TypeScript and pictures. */
export class XamlProject {
  readonly folder: ProjectFolder;
  readonly #types: TypeIndex;

  constructor(root: string) {
    this.folder = new ProjectFolder(root);
    this.#types = new TypeIndex(this.folder);
  }

  /** Whether its package.json asks for placeholders in the place of what is missing, as a port does for a while. */
  get isPreview(): boolean {
    try {
      return JSON.parse(this.folder.readCode('package.json')).xamlet?.preview === true;
    } catch {
      return false;
    }
  }

  /** Whether it is a C# or Visual Basic project with no TypeScript yet. */
  get isUnported(): boolean {
    const { files } = this.folder;
    return (
      files.some((path) => /\.(cs|vb)(proj)?$/i.test(path)) &&
      !files.some((path) => /(^|\/)tsconfig\.json$|\.xaml\.ts$/.test(path) || /^[^/]*\.ts$/.test(path))
    );
  }

  /** Files have been added, changed or removed. */
  forget(): void {
    this.folder.forget();
    this.#types.forget();
  }

  /** The class of one of the project's XAML files. */
  viewAt(path: string): Plan {
    return { kind: 'import', file: this.folder.fileAt(path), name: 'default' };
  }

  /** The address of one of the project's pictures. One whose name no import can spell is embedded. */
  assetAt(path: string): Plan {
    const file = this.folder.fileAt(path);
    if (!URL_SYNTAX.test(path)) return { kind: 'import', file, name: 'default', isAsset: true };
    const format = extname(path).slice(1).toLowerCase().replace('svg', 'svg+xml');
    return { kind: 'value', value: `data:image/${format};base64,${readFileSync(file, 'base64')}` };
  }

  /** The project as one of its XAML files sees it. */
  seenFrom(path: string): Project {
    const { folder, isUnported } = this;
    return {
      findType: (clrNamespace, name) =>
        findBehaviorType(clrNamespace, name) ?? this.#types.find(clrNamespace, name, path),
      // Before a port, a type is missing because it is in C#, and not because it is misspelt.
      typeNames: () => (isUnported ? [] : [...this.#types.names(), ...behaviorTypeNames]),
      findView: (uri) => {
        const found = folder.find(uri, path);
        return found && isXaml(found) ? this.viewAt(found) : undefined;
      },
      findAsset: (uri) => {
        const found = folder.find(uri, path);
        return found ? this.assetAt(found) : undefined;
      },
      adviseOnFile: (uri) => folder.adviseOnFile(uri),
      adviceOnType: isUnported
        ? 'It needs TypeScript, which xamlet import makes from C#.'
        : "Export a class of that name from one of the project's TypeScript files.",
    };
  }
}
