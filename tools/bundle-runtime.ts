// Joins the package's modules into a few, for Node and for development servers, which load each module by itself.
// A production build starts from the separate modules, so that it can leave out those that it does not need.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { build, normalizePath } from 'vite';

const OUT = 'dist/bundled';
const PROGRAMS = ['dist/tooling/cli/main.js', 'dist/tooling/check/content-mapper.js'];
const NODE_ENTRIES = ['dist/index.node.js', 'dist/documents.node.js'];
/** What the tests and tools import as `#layers/NAME`. */
const LAYERS = ['syntax', 'mvvm', 'media', 'framework', 'animation', 'controls', 'markup', 'rendering', 'tooling'].map(
  (name) => `dist/${name}/index.js`,
);
const FILE_ADDRESS = /(?<=new URL\(')\.[^']*(?=', import\.meta\.url\))/g;

export async function bundleRuntime(): Promise<void> {
  const exported: Record<string, { default?: string }> = JSON.parse(readFileSync('package.json', 'utf8')).exports;
  const entries = [
    ...Object.values(exported).flatMap((files) => (files.default ? posix.normalize(files.default) : [])),
    ...NODE_ENTRIES,
    ...PROGRAMS,
    ...LAYERS,
    ...readdirSync('dist/browser/pages').flatMap((name) =>
      name.endsWith('-page.js') ? `dist/browser/pages/${name}` : [],
    ),
  ];
  const root = normalizePath(process.cwd());
  await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'keep-file-addresses',
        transform: (code, id) =>
          code.replaceAll(FILE_ADDRESS, (path) => posix.relative(`${root}/${OUT}`, posix.join(id, '..', path))),
      },
    ],
    ssr: { external: true },
    build: {
      // A build for a server leaves packages and the addresses of files as they are.
      ssr: true,
      outDir: OUT,
      rolldownOptions: {
        input: Object.fromEntries(entries.map((path) => [path.slice('dist/'.length, -3).replaceAll('/', '.'), path])),
        // The entries have to keep the modules that they import only to install a platform or a part.
        treeshake: false,
        output: { keepNames: true, entryFileNames: '[name].js', chunkFileNames: 'shared-[hash].js' },
      },
    },
  });
}
