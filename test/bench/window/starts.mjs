// How soon text is on the screen: at the start beside an empty window, and for a large file beside Monaco.

import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, root } from '../../../build/project.mjs';
import { writeExtract } from '../extract.mjs';
import { check, inTurns, median, TIME_LIMIT_MS } from '../measure.mjs';
import { count, judge, ms, note, times } from '../report.mjs';
import { onDesktop } from './desktop.mjs';

const HERE = join(root, 'test/bench/window');
const GREENBAR = join(root, 'dist/main.cjs');
const PLAIN = join(HERE, 'plain-window.cjs');

/** Gives a function that runs a program under the stopwatch: see there for `plan`. */
function timer({ program, args, cwd, env }, plan, own = []) {
  const app = join(cwd, 'app');
  mkdirSync(app, { recursive: true });
  writeFileSync(join(app, 'package.json'), JSON.stringify({ name: 'bench', version: '1.0.0', main: 'main.cjs' }));
  const profile = JSON.stringify(join(cwd, 'chromium'));
  const stopwatch = JSON.stringify(join(HERE, 'stopwatch.cjs'));
  writeFileSync(
    join(app, 'main.cjs'),
    `require('electron').app.setPath('userData', ${profile}); require(${stopwatch});`,
  );
  const options = { cwd, env: { ...env, BENCH_PLAN: JSON.stringify(plan) }, encoding: 'utf8', timeout: TIME_LIMIT_MS };
  return () => {
    const startedAt = Date.now();
    const { stdout, stderr } = spawnSync(program, [...args.slice(0, -1), app, ...own], options);
    check(stdout.includes('shownAt'), `${plan.main} showed no text.\n${stderr}`);
    const { askedAt = startedAt, shownAt } = JSON.parse(stdout.trimEnd().split('\n').at(-1));
    return shownAt.map((moment) => moment - askedAt);
  };
}

/** The first start of each makes its profile and caches, and does not count. Gives the medians of all their times. */
async function afterFirst(runs, timers) {
  for (const time of timers) time();
  return (await inTurns(runs, timers)).flatMap((all) => all[0].map((_, i) => median(all.map((times) => times[i]))));
}

export async function start({ folder, runs }) {
  writeExtract(join(folder, 'small.cbl'), 100);
  writeFileSync(join(folder, 'page.html'), '<!doctype html><body>READY</body>');
  await onDesktop(folder, async (desktop) => {
    const [ours, empty] = await afterFirst(runs * 2 + 1, [
      timer(desktop, { main: GREENBAR, text: 'PENDING' }, ['small.cbl']),
      timer(desktop, { main: PLAIN, text: 'READY' }),
    ]);
    judge('start to first text', ours / empty, 1.3, `${ms(ours)}, an empty window ${ms(empty)}`);
  });
}

async function writeMonacoPage(folder) {
  const { build } = await import('esbuild');
  const entryPoints = { monaco: join(HERE, 'monaco-page.mjs') };
  await build({
    entryPoints,
    outdir: folder,
    bundle: true,
    minify: true,
    target: 'chrome114',
    loader: { '.ttf': 'file' },
  });
  const head = '<meta charset="utf-8"><link rel="stylesheet" href="monaco.css"><script defer src="monaco.js"></script>';
  writeFileSync(join(folder, 'page.html'), `<!doctype html>${head}<body style="margin: 0; height: 100vh"></body>`);
}

export async function monaco({ folder, lines, runs }) {
  const later = { path: join(folder, 'orders.cbl'), texts: ['PENDING'] };
  writeExtract(later.path, lines);
  writeFileSync(join(folder, 'small.txt'), 'READY\n');
  await writeMonacoPage(folder);
  await onDesktop(folder, async (desktop) => {
    const [ours, whole, theirs] = await afterFirst(runs, [
      timer(desktop, { main: GREENBAR, text: 'READY', later: { ...later, texts: ['PENDING', `Lines: ${lines}`] } }, [
        'small.txt',
      ]),
      timer(desktop, { main: PLAIN, text: 'READY', later }),
    ]);
    const { version } = readJson('node_modules/monaco-editor/package.json');
    judge(`first screen of ${count(lines)} lines`, ours / theirs, 0.5, `${ms(ours)}, Monaco ${version} ${ms(theirs)}`);
    note('  read to its end, and taking keys', `${times(whole / theirs).padStart(8)}  ${ms(whole)}`);
  });
}
