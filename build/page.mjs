// The script of the window's page. Compiling it is much of a start, so what is imported late stays out of it.

import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { root } from './project.mjs';

const ENTRY = './renderer/main.ts';

/**
 * esbuild makes a file for each set of importers. When every late import also names the whole start, which has run by
 * then, the start is one file and not fifty.
 * @type {import('esbuild').Plugin}
 */
const oneStart = {
  name: 'the start in one file',
  setup(build) {
    build.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) =>
      kind === 'dynamic-import' ? { path: relative(root, join(resolveDir, path)), namespace: 'late' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'late' }, ({ path }) => ({
      contents: `import '${ENTRY}'; export * from ${JSON.stringify(`./${path}`)};`,
      resolveDir: root,
    }));
  },
};

/** @type {import('esbuild').BuildOptions} */
export const PAGE = {
  platform: 'browser',
  format: 'esm',
  target: 'chrome114',
  entryPoints: { 'page/main': ENTRY },
  splitting: true,
  chunkNames: 'page/[name]-[hash]',
  plugins: [oneStart],
  minifyIdentifiers: true,
  sourcemap: 'linked',
  sourcesContent: false,
};

/**
 * The entry only imports the start, so the page names that itself and saves a fetch.
 * @param {import('esbuild').Metafile} built
 */
export function pageHtml({ outputs }) {
  const imports = outputs['dist/page/main.js']?.imports ?? [];
  const scripts = imports.map(({ path }) => `<script type="module" src="${path.replace('dist/', '')}"></script>`);
  return readFileSync(join(root, 'renderer/index.html'), 'utf8').replace('</head>', `${scripts.join('')}</head>`);
}
