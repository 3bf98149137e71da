// Joins the modules that run in a browser into a few, for development servers, which send each module by itself.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { build, normalizePath } from 'vite';

const OUT = 'dist/bundled';
const NODE_ENTRIES = ['./node', './testing', './vite', './package.json'];
const FILE_ADDRESS = /(?<=new URL\(')\.[^']*(?=', import\.meta\.url\))/g;

export async function bundleRuntime(): Promise<void> {
  const exported: Record<string, string> = JSON.parse(readFileSync('package.json', 'utf8')).exports;
  const entries = [
    ...Object.keys(exported).flatMap((name) => (NODE_ENTRIES.includes(name) ? [] : [posix.normalize(exported[name]!)])),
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
        // A feature installs itself when its module loads, and in development every one is there.
        treeshake: false,
        output: { keepNames: true, entryFileNames: '[name].js', chunkFileNames: 'shared-[hash].js' },
      },
    },
  });
}
