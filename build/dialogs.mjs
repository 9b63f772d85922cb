// The parts of dialogs that are too large for the page's own script. The page imports each when it is first wanted.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.mjs';

/** The Markdown of docs/, by file name. */
export function manualPages() {
  const folder = join(root, 'docs');
  const names = readdirSync(folder).filter((name) => name.endsWith('.md'));
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

/** @type {import('esbuild').Plugin} */
const manual = {
  name: 'the pages of the manual',
  setup(build) {
    build.onResolve({ filter: /^manual:pages$/ }, ({ path }) => ({ path, namespace: 'manual' }));
    build.onLoad({ filter: /./, namespace: 'manual' }, () => ({
      contents: JSON.stringify(manualPages()),
      loader: 'json',
    }));
  },
};

/**
 * See renderer/dialogs/diff/strict-styles.ts.
 * @type {import('esbuild').Plugin}
 */
const adoptedStyles = {
  name: 'Monaco without style elements',
  setup(build) {
    build.onLoad({ filter: /[\\/]domStylesheets\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replaceAll("createElement('style')", "createElement('adopted-style')"),
    }));
  },
};

/** @type {import('esbuild').BuildOptions} */
export const DIALOGS = {
  platform: 'browser',
  format: 'esm',
  target: 'chrome114',
  minifyIdentifiers: true,
  entryPoints: {
    'dialogs/manual': 'renderer/dialogs/help/viewer.ts',
    'dialogs/diff': 'renderer/dialogs/diff/side-by-side.ts',
    'dialogs/diff-worker': 'renderer/dialogs/diff/worker.ts',
    'dialogs/tester-worker': 'renderer/dialogs/tester/worker.ts',
  },
  loader: { '.ttf': 'file' },
  assetNames: 'dialogs/[name]',
  plugins: [manual, adoptedStyles],
};
