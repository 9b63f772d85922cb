import { join } from 'node:path';
import { root } from './project.mjs';

/**
 * Monaco's grammars, as modules that the page imports when it needs them: the list of languages, the tokenizer, and a
 * file for each language.
 * @type {import('esbuild').BuildOptions}
 */
export const GRAMMARS = {
  platform: 'browser',
  format: 'esm',
  target: 'chrome114',
  splitting: true,
  entryPoints: { 'grammars/languages': 'renderer/colour/monaco-languages.ts' },
  chunkNames: 'grammars/[name]-[hash]',
  plugins: [
    {
      name: 'grammars without the editor',
      setup(build) {
        const path = join(root, 'renderer/colour/monaco-registry.ts');
        build.onResolve({ filter: /\/(_\.contribution|editor\.api)\.js$/ }, () => ({ path }));
      },
    },
  ],
};
