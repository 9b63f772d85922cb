import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DIALOGS } from './dialogs.mjs';
import { GRAMMARS } from './grammars.mjs';
import { root, SetupError } from './project.mjs';

const dist = join(root, 'dist');

// The oldest runtime is the fallback's: Electron 25.
/** @type {import('esbuild').BuildOptions} */
const FOR_NODE = { platform: 'node', format: 'cjs', target: 'node18.15', outExtension: { '.js': '.cjs' } };
/** @type {import('esbuild').BuildOptions} */
const FOR_PAGE = { platform: 'browser', format: 'iife', target: 'chrome114' };

export async function bundleWindow() {
  await Promise.all([
    bundle({
      ...FOR_NODE,
      entryPoints: { main: 'electron/main.ts', preload: 'electron/preload.ts' },
      external: ['electron', 'keytar'],
    }),
    bundle({
      ...FOR_PAGE,
      entryPoints: {
        page: 'renderer/main.ts',
        style: 'renderer/styles/index.css',
        print: 'renderer/print/main.ts',
        'print-style': 'renderer/print/print.css',
        'search-worker': 'renderer/host/search-worker.ts',
      },
      loader: { '.ttf': 'file' },
      assetNames: '[name]',
    }),
    bundle(GRAMMARS),
    bundle(DIALOGS),
  ]);
  publish(join(dist, 'Monaco-LICENSE.txt'), readFileSync(join(root, 'node_modules/monaco-editor/LICENSE')));
  publish(join(dist, 'index.html'), readFileSync(join(root, 'renderer/index.html')));
  publish(join(dist, 'print.html'), readFileSync(join(root, 'renderer/print/print.html')));
  publish(join(dist, 'icon.png'), readFileSync(join(root, 'assets/icon.png')));
  publish(join(dist, 'JetBrainsMono-OFL.txt'), readFileSync(join(root, 'assets/fonts/OFL.txt')));
}

export async function bundleBatch() {
  const banner = { js: '#!/usr/bin/env node' };
  await bundle({ ...FOR_NODE, entryPoints: { batch: 'electron/batch/main.ts' }, banner, external: ['keytar'] }, 0o755);
}

/**
 * @param {import('esbuild').BuildOptions} options
 * @param {number} [mode]
 */
async function bundle(options, mode) {
  // Imported late: on a fresh clone this module is loaded before the packages are installed.
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    absWorkingDir: root,
    outdir: dist,
    bundle: true,
    // Names stay, so that a stack trace can be read.
    minifySyntax: true,
    minifyWhitespace: true,
    lineLimit: 200,
    logLevel: 'warning',
    ...options,
    write: false,
  }).catch(() => {
    throw new SetupError('The build failed. The lines above say why.');
  });
  for (const file of outputFiles) publish(file.path, file.contents, mode);
}

/**
 * Another build, or a program that is starting, never sees half a file.
 * @param {string} path
 * @param {Uint8Array} bytes
 */
function publish(path, bytes, mode = 0o644) {
  const draft = `${path}.${randomUUID()}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, bytes, { mode });
  renameSync(draft, path);
}
