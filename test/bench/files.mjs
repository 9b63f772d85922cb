// FF over many small files, beside grep -r.

import { appendFileSync, copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeExtract } from './extract.mjs';
import { check, greenbar, isInstalled, medians, run } from './measure.mjs';
import { count, judge, ms, note, times } from './report.mjs';

const FILES_A_FOLDER = 100;

/** One file in each folder ends with the string. */
function writeTree(folder, name, folders) {
  for (let i = 0; i < folders; i++) {
    const library = join(folder, name, `lib${i}`);
    mkdirSync(library, { recursive: true });
    for (let n = 0; n < FILES_A_FOLDER; n++) copyFileSync(join(folder, 'member.txt'), join(library, `m${n}.txt`));
    appendFileSync(join(library, 'm0.txt'), 'ABEND S0C7\n');
  }
}

export async function files({ folder, lines, runs }) {
  const quarter = Math.ceil(lines / 100 / FILES_A_FOLDER / 4);
  const folders = quarter * 4;
  writeExtract(join(folder, 'member.txt'), 100);
  writeFileSync(join(folder, 'empty.txt'), '');
  writeTree(folder, 'small', quarter);
  writeTree(folder, 'large', folders);
  const ff = (tree, hits) => () => {
    const { time, stderr } = run(folder, greenbar([`DIR ${tree}`, 'FF ABEND SUB'], 'empty.txt'));
    check(stderr.includes(` ${count(hits)} of `), `FF did not find ${hits} files:\n${stderr}`);
    return time;
  };
  const grep = () => {
    const { time, stdout } = run(folder, ['grep', '-rli', 'ABEND', 'large']);
    check(stdout.trimEnd().split('\n').length === folders, `grep did not find ${folders} files.`);
    return time;
  };
  const rivals = isInstalled('grep', 'grep') ? [grep] : [];
  const [small, large, theirs] = await medians(runs, [ff('small', quarter), ff('large', folders), ...rivals]);
  judge(
    'FF',
    large / small,
    6,
    `${ms(large)} for ${count(folders * FILES_A_FOLDER)} files, ${ms(small)} for a quarter`,
  );
  if (theirs) note('  beside grep -rli', `${times(large / theirs).padStart(8)}  ${ms(theirs)}`);
}
