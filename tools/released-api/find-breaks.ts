// Whether a change breaks users is TypeScript's to say. So the released listing is turned into a program that uses each
// export and member in each way that the release allowed, and that program is compiled against today's declarations.
// How a member is declared then makes no difference: in a base class, in a merged interface, as a field or as accessors.
import { resolve } from 'node:path';
import { createFileSystemLayer } from 'typescript/fs';
import { API, type Diagnostic } from 'typescript/sync';
import { type Listing, readListings } from './listing.js';
import { type Use, usesOf } from './uses.js';

export interface Break {
  readonly subject: string;
  readonly complaint: string;
  /** What TypeScript says. */
  readonly cause: string;
}

const COMPILER_OPTIONS = {
  strict: true,
  module: 'nodenext',
  target: 'es2023',
  lib: ['es2023', 'esnext.disposable', 'esnext.decorators', 'dom', 'dom.iterable'],
  types: [],
  skipLibCheck: true,
  noEmit: true,
};

const deepestText = ({ text, messageChain }: Diagnostic): string =>
  messageChain?.[0] ? deepestText(messageChain[0]) : text;

/** Gives the first break of each export or member. The listings' modules are resolved from `folder`. */
export function findBreaks(listings: readonly Listing[], imports = '', folder = resolve()): Break[] {
  const api = new API({ cwd: folder });
  try {
    const uses: Use[] = [
      { subject: 'The listing', complaint: 'names a package that is missing', code: imports },
      ...usesOf(readListings(api, listings)),
    ];
    const file = resolve(folder, 'released-program.mts');
    const { options } = api.parseJsonConfigFileContent(
      { compilerOptions: COMPILER_OPTIONS },
      { configDirectory: folder },
    );
    const { operation } = api.createSnapshot({
      fileSystem: createFileSystemLayer([[file, uses.map(({ code }) => code.replaceAll('\n', ' ')).join('\n')]]),
      createPrograms: [{ rootFiles: [file], compilerOptions: options }],
    });
    const { program } = operation.createdPrograms[0].getProject();
    const breaks = new Map<string, Break>();
    for (const error of [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]) {
      const { subject, complaint } = uses[error.startPosition!.line]!;
      if (!breaks.has(subject)) breaks.set(subject, { subject, complaint, cause: deepestText(error) });
    }
    return [...breaks.values()];
  } finally {
    api.close();
  }
}
