// Runs programs as whole processes, and times them.

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, SetupError } from '../../build/project.mjs';
import { note } from './report.mjs';

export const TIME_LIMIT_MS = 180_000;

export class TooSlow extends SetupError {}

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

export const median = (values) => percentile(values, 0.5);

/** Runs the contenders in turn, round after round, so that a busy spell hits them alike. Gives each one's results. */
export async function inTurns(runs, contenders) {
  const results = contenders.map(() => []);
  for (let round = 0; round < runs; round++) {
    for (const [i, contender] of contenders.entries()) results[i].push(await contender());
  }
  return results;
}

export async function medians(runs, contenders) {
  return (await inTurns(runs, contenders)).map(median);
}

/** Says so if the program is missing. */
export function isInstalled(program, debianPackage) {
  const missing = spawnSync(program, ['--version'], { stdio: 'ignore', timeout: 5000 }).error?.code === 'ENOENT';
  if (missing) note(program, `is not installed, so nothing is compared with it (apt-get install ${debianPackage})`);
  return !missing;
}

export function run(folder, [program, ...args], timeout = TIME_LIMIT_MS) {
  const options = { cwd: folder, stdio: ['ignore', 'pipe', 'pipe'], encoding: 'utf8', maxBuffer: 2 ** 28 };
  const began = performance.now();
  const { status, signal, error, stdout, stderr } = spawnSync(program, args, {
    ...options,
    timeout,
    killSignal: 'SIGKILL',
  });
  const time = performance.now() - began;
  const call = [program, ...args].join(' ');
  if (error?.code === 'ETIMEDOUT') throw new TooSlow(`${call} took more than ${timeout / 1000} s.`);
  if (status !== 0) throw new SetupError(`${call} failed (${error?.message ?? signal ?? status}).\n${stderr}`);
  return { time, stdout, stderr };
}

/** The command that runs greenbar-batch with `home` in the working folder as its home. */
export function greenbar(entries, ...rest) {
  const options = entries.flatMap((entry) => ['-c', entry]);
  return [process.execPath, join(root, 'dist/batch.cjs'), '--home', 'home', ...options, ...rest];
}

/** As `run` for greenbar-batch. It also gives the peak memory in bytes, and each message with its moment. */
export function runProbed(folder, [node, ...args]) {
  const { time, stderr } = run(folder, [node, '--require', join(root, 'test/bench/probe.cjs'), ...args]);
  const { messages, peak } = JSON.parse(stderr.trimEnd().split('\n').at(-1));
  return { time, messages, peak };
}

export function digestOf(path) {
  return createHash('sha1').update(readFileSync(path)).digest('hex');
}

export function check(holds, complaint) {
  if (!holds) throw new SetupError(complaint);
}
