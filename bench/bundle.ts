import { fileURLToPath } from 'node:url';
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

/** The modules that have code in the entry of a page's production build, or in a chunk that it imports statically. */
export async function modulesOfEntry(folder: string): Promise<string[]> {
  const { output } = (await build(productionConfig(folder))) as Rolldown.RolldownOutput;
  const chunks = output.filter((file) => file.type === 'chunk');
  const loaded = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of loaded) for (const chunk of chunks) if (imports.includes(chunk.fileName)) loaded.add(chunk);
  return [...loaded].flatMap(({ modules }) => Object.keys(modules).filter((id) => modules[id]!.renderedLength > 0));
}
