// The REXX programs of rexx/, beside Regina.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../build/project.mjs';
import { check, greenbar, isInstalled, medians, run } from './measure.mjs';
import { judge, ms, note, times } from './report.mjs';

const PROGRAMS = join(root, 'test/bench/rexx');
const LIMIT_MS = 60_000;

export async function rexx({ folder, runs, chosen }) {
  if (!isInstalled('regina', 'regina-rexx')) return;
  let [allOurs, allTheirs] = [0, 0];
  for (const { name } of chosen(readdirSync(PROGRAMS, { withFileTypes: true }))) {
    const path = join(PROGRAMS, name);
    let agreed;
    const timer = (command) => () => {
      const { time, stdout } = run(folder, command, LIMIT_MS);
      check(stdout === (agreed ??= stdout), `Regina and greenbar-batch disagree on ${name}:\n${stdout}\n${agreed}`);
      return time;
    };
    const [ours, theirs] = await medians(runs, [greenbar([], '--rexx', path), ['regina', path]].map(timer));
    note(`  ${name}`, `${times(ours / theirs).padStart(8)}  ${ms(ours)}, Regina ${ms(theirs)}`);
    allOurs += ours;
    allTheirs += theirs;
  }
  if (allTheirs > 0) judge('the REXX mix', allOurs / allTheirs, 1.5, `${ms(allOurs)}, Regina ${ms(allTheirs)}`);
}
