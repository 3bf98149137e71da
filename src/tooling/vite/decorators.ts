import type { API } from 'typescript/async';
import type { Plugin } from 'vite';

/** A decorator starts a line or follows `export` or a brace. An `@` in a comment's margin or in a string does not. */
const DECORATED = /(?:^|[{;]|\bexport)\s*@[\p{L}_$]|\baccessor\s+[#\p{L}_$]/mu;

/**
 * Lowers standard decorators, which Vite passes through and no browser runs yet. TypeScript does it, because its
 * output constructs objects twenty times as fast as esbuild's.
 */
export function decorators(): Plugin {
  let compiler: API | undefined;
  return {
    name: 'xamlet:decorators',
    enforce: 'pre',
    transform: {
      filter: { id: /\.m?ts(\?|$)/, code: DECORATED },
      async handler(code, id) {
        const typescript = await import('typescript/async');
        compiler ??= new typescript.API();
        const { outputText, sourceMapText, diagnostics } = await compiler.transpileModule(code, {
          fileName: id.replace(/\?.*/, ''),
          reportDiagnostics: true,
          compilerOptions: {
            target: typescript.ScriptTarget.ES2022,
            module: typescript.ModuleKind.ESNext,
            sourceMap: true,
            inlineSources: true,
          },
        });
        const [fault] = diagnostics ?? [];
        if (fault) this.error(fault.text, fault.pos);
        return { code: outputText.replace(/\/\/# sourceMappingURL=.*$/m, ''), map: sourceMapText ?? null };
      },
    },
    async closeBundle() {
      const running = compiler;
      compiler = undefined;
      await running?.close();
    },
  };
}
