import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { DIALOGS } from './dialogs.mjs';
import { GRAMMARS } from './grammars.mjs';
import { PAGE, pageHtml } from './page.mjs';
import { root, SetupError } from './project.mjs';

const dist = join(root, 'dist');

// The oldest runtime is the fallback's: Electron 25.
/** @type {import('esbuild').BuildOptions} */
const FOR_NODE = { platform: 'node', format: 'cjs', target: 'node18.15', outExtension: { '.js': '.cjs' } };
/** @type {import('esbuild').BuildOptions} */
const FOR_PAGE = { platform: 'browser', format: 'iife', target: 'chrome114' };

export async function bundleWindow() {
  const [page] = await Promise.all([
    bundle(PAGE),
    bundle({
      ...FOR_NODE,
      entryPoints: { main: 'electron/main.ts', preload: 'electron/preload.ts' },
      external: ['electron', 'keytar'],
    }),
    bundle({
      ...FOR_PAGE,
      entryPoints: {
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
  publish(join(dist, 'index.html'), Buffer.from(pageHtml(page)));
  publish(join(dist, 'print.html'), readFileSync(join(root, 'renderer/print/print.html')));
  // A small one, since the window waits while its icon is decoded.
  publish(join(dist, 'icon.png'), readFileSync(join(root, 'assets/window-icon.png')));
  publish(join(dist, 'JetBrainsMono-OFL.txt'), readFileSync(join(root, 'assets/fonts/OFL.txt')));
}

export async function bundleBatch() {
  const banner = { js: '#!/usr/bin/env node' };
  await bundle({ ...FOR_NODE, entryPoints: { batch: 'electron/batch/launcher.ts' }, banner }, 0o755);
  await bundle({
    ...FOR_NODE,
    entryPoints: { 'batch-program': 'electron/batch/main.ts' },
    banner: { js: `// ${randomUUID()}` },
  });
  escapeBeyondAscii(join(dist, 'batch-program.cjs'));
  cacheBatchCode();
}

/**
 * The launcher reads the program as Latin-1, to save decoding it. esbuild escapes all but regular expressions.
 * @param {string} path
 */
function escapeBeyondAscii(path) {
  const escaped = readFileSync(path, 'utf8').replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  publish(path, Buffer.from(escaped));
}

/** A trial run leaves its compiled code for the launcher. If it fails, greenbar-batch only starts more slowly. */
function cacheBatchCode() {
  const folder = mkdtempSync(join(tmpdir(), 'greenbar-build-'));
  writeFileSync(join(folder, 'trial.txt'), 'B\nA\n');
  mkdirSync(join(folder, 'macros'));
  writeFileSync(
    join(folder, 'macros/TRIAL.rexx'),
    "do i = 1 to 2; parse value i * 1.5 with a.i '.'; if a.i > 1 then say left(a.i, 1); end",
  );
  const entries = ['TRIAL', 'CHANGE ALL A C', 'X ALL', 'FIND ALL B', 'SORT', 'DELETE ALL X', 'BOTTOM', 'SAVE'];
  const args = [join(dist, 'batch.cjs'), '--home', '.', ...entries.flatMap((entry) => ['-c', entry]), 'trial.txt'];
  const env = { ...process.env, GREENBAR_WRITE_CODE_CACHE: '1' };
  spawnSync(process.execPath, args, { cwd: folder, env, stdio: 'ignore' });
  rmSync(folder, { recursive: true, force: true });
}

/**
 * @param {import('esbuild').BuildOptions} options
 * @param {number} [mode]
 */
async function bundle(options, mode) {
  // Imported late: on a fresh clone this module is loaded before the packages are installed.
  const { build } = await import('esbuild');
  const { outputFiles, metafile } = await build({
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
    metafile: true,
  }).catch(() => {
    throw new SetupError('The build failed. The lines above say why.');
  });
  for (const file of outputFiles) publish(file.path, file.contents, mode);
  return metafile;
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
