// Builds dist/: the TypeScript, the fonts, and the default styles. Usage: tsx tools/build.ts
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundleRuntime } from './bundle-runtime.js';
import { compileSource } from './compile-source.js';
import { packCSharpParser, packPlaywright } from './pack-programs.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const sources = readdirSync('src', { recursive: true, encoding: 'utf8' }).map((path) => path.replaceAll('\\', '/'));

function copyFonts(): void {
  const copy = (from: string, to: string): void => copyFileSync(`node_modules/${from}`, `dist/fonts/${to}`);
  mkdirSync('dist/fonts');
  copy('winstrap/dist/fonts/LICENSE.txt', 'selawik-license.txt');
  for (const [suffix, face] of Object.entries({ '': '', l: '-light', sb: '-semibold', b: '-bold' })) {
    copy(`winstrap/dist/fonts/selawk${suffix}.ttf`, `selawik${face}.ttf`);
  }
  const faces = {
    '400Regular': '',
    '700Bold': '-bold',
    '400Regular_Italic': '-italic',
    '700Bold_Italic': '-bold-italic',
  };
  for (const family of ['Arimo', 'Tinos', 'Cousine']) {
    const name = family.toLowerCase();
    copy(`@expo-google-fonts/${name}/LICENSE_FONT`, `${name}-license.txt`);
    for (const [folder, face] of Object.entries(faces))
      copy(`@expo-google-fonts/${name}/${folder}/${family}_${folder}.ttf`, `${name}${face}.ttf`);
  }
}

/** The compiler loads the controls, which import their styles. So each style starts empty, and is compiled after. */
async function compileThemes(): Promise<void> {
  const themes = sources.filter((path) => /\.(theme|fluent)\.xaml$/.test(path));
  const output = (path: string): string => `dist/${path.replace(/xaml$/, 'js')}`;
  for (const path of themes) writeFileSync(output(path), 'export default undefined;\n');

  const built = (path: string): string => new URL(`../dist/${path}`, import.meta.url).href;
  const { compileTheme } = await import(built('tooling/compiler/compile-theme.js'));
  const { SourceText } = await import(built('syntax/index.js'));

  // A style imports a control from its own file, so that no import cycle runs through the layer's index.
  const modules = new Map<string, string>();
  const controls = sources.filter((path) => /^(controls\/.*|documents\/(flow|viewers))\/.*\.ts$/.test(path));
  for (const path of [
    ...['format', 'properties', 'media', 'framework', 'animation'].map((layer) => `${layer}/index.ts`),
    ...controls,
  ]) {
    const module = path.replace(/ts$/, 'js');
    for (const name of Object.keys(await import(built(module)))) modules.set(name, module);
  }
  modules.set('RichTextBox', 'documents/editing/rich-text-box.js');
  for (const path of themes) {
    const moduleOf = (name: string): string => `./${posix.relative(posix.dirname(path), modules.get(name)!)}`;
    writeFileSync(
      output(path),
      compileTheme(new SourceText(posix.basename(path), readFileSync(`src/${path}`, 'utf8')), moduleOf),
    );
  }
  for (const path of themes.filter((each) => each.endsWith('.fluent.xaml')))
    pairThemes(path.replace('.fluent.xaml', ''));
}

/** Where a style has a Fluent twin, the module that its class imports chooses between the two. */
function pairThemes(stem: string): void {
  const name = posix.basename(stem);
  renameSync(`dist/${stem}.theme.js`, `dist/${stem}.standard.js`);
  writeFileSync(
    `dist/${stem}.theme.js`,
    `import { byTheme } from '${posix.relative(posix.dirname(stem), 'controls/themes/active-theme.js')}';
import fluent from './${name}.fluent.js';
import standard from './${name}.standard.js';

export default byTheme(standard, fluent);
`,
  );
}

/** Says what a build was made from, so that one with nothing to do leaves dist/ alone for whoever is using it. */
function fingerprint(): string {
  const hash = createHash('sha256');
  const inputs = sources.filter((path) => /\.(ts|xaml)$/.test(path)).map((path) => `src/${path}`);
  const tools = ['build', 'bundle-runtime', 'compile-source', 'pack-programs'].map((name) => `tools/${name}.ts`);
  for (const path of [...inputs.sort(), 'package.json', 'package-lock.json', 'tsconfig.json', ...tools])
    hash.update(path).update(readFileSync(path));
  return hash.digest('hex');
}

const STAMP = 'dist/.built';
const wanted = fingerprint();
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== wanted) {
  compileSource(sources.filter((path) => path.endsWith('.ts')));
  copyFonts();
  packCSharpParser();
  packPlaywright();
  await compileThemes();
  await bundleRuntime();
  writeFileSync(STAMP, wanted);
}
