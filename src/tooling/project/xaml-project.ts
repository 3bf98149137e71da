import type { Plan, Project } from '../../markup/index.js';
import { ProjectFolder } from './project-folder.js';
import { TypeIndex } from './type-index.js';

/** A folder of XAML, TypeScript and pictures. */
export class XamlProject {
  readonly folder: ProjectFolder;
  readonly #types: TypeIndex;

  constructor(root: string) {
    this.folder = new ProjectFolder(root);
    this.#types = new TypeIndex(this.folder);
  }

  /** Files have been added, changed or removed. */
  forget(): void {
    this.folder.forget();
    this.#types.forget();
  }

  /** The project as one of its XAML files sees it. */
  seenFrom(path: string): Project {
    const { folder } = this;
    const importOf = (uri: string, isAsset: boolean): Plan | undefined => {
      const found = folder.find(uri, path);
      return found === undefined ? undefined : { kind: 'import', file: folder.fileAt(found), name: 'default', isAsset };
    };
    return {
      findType: (clrNamespace, name) => this.#types.find(clrNamespace, name, path),
      typeNames: () => this.#types.names(),
      findView: (uri) => (/\.xaml\s*$/i.test(uri) ? importOf(uri, false) : undefined),
      findAsset: (uri) => importOf(uri, true),
      adviseOnFile: (uri) => folder.adviseOnFile(uri),
      adviceOnType: "Export a class of that name from one of the project's TypeScript files.",
    };
  }
}
