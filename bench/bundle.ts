import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build, type InlineConfig, type Rolldown } from 'vite';
import { xamlet } from 'xamlet/vite';

/** The settings for a production build of a page in this repository, given its folder from the root. */
export function productionConfig(folder: string, outDir?: string): InlineConfig {
  return {
    root: fileURLToPath(new URL(`../${folder}`, import.meta.url)),
    configFile: false,
    logLevel: 'error',
    mode: 'production',
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [xamlet()],
    build: outDir ? { outDir, emptyOutDir: true } : { write: false },
  };
}

/** All the JavaScript of a page's production build: its gzipped bytes, and the modules that are in it. */
export async function measureBundle(folder: string): Promise<{ bytes: number; modules: string[] }> {
  const { output } = (await build(productionConfig(folder))) as Rolldown.RolldownOutput;
  const chunks = output.filter((file) => file.type === 'chunk');
  return {
    bytes: chunks.reduce((sum, { code }) => sum + gzipSync(code).length, 0),
    modules: chunks.flatMap(({ modules }) => Object.keys(modules).filter((id) => modules[id]!.renderedLength > 0)),
  };
}
