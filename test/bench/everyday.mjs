// Four everyday jobs on a large file: beside other editors, taken back, and at ten times the size.

import { closeSync, copyFileSync, fsyncSync, openSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeExtract } from './extract.mjs';
import {
  check,
  digestOf,
  greenbar,
  inTurns,
  isInstalled,
  median,
  medians,
  run,
  runProbed,
  TooSlow,
} from './measure.mjs';
import { count, judge, ms, note, times } from './report.mjs';

const WORKS = [
  { name: 'open, go to the bottom', limit: 1.25, entries: ['BOTTOM'], vim: ['$'], the: ['bottom'], sed: ['-n', '$p'] },
  {
    name: 'CHANGE ALL, SAVE',
    limit: 0.75,
    saves: true,
    entries: ['CHANGE ALL PENDING SHIPPED'],
    vim: ['%s/PENDING/SHIPPED/g'],
    the: ['change /PENDING/SHIPPED/ * *'],
    sed: ['-i', 's/PENDING/SHIPPED/g'],
  },
  {
    name: 'X ALL, FIND ALL, DELETE ALL X, SAVE',
    limit: 0.5,
    saves: true,
    entries: ['X ALL', 'FIND ALL ERROR', 'DELETE ALL X'],
    vim: ['v/ERROR/d _'],
    the: ['all ~/ERROR/', 'top', 'delete *', 'all'],
    sed: ['-i', '/ERROR/!d'],
  },
  { name: 'SORT, SAVE', limit: 0.25, saves: true, entries: ['SORT'], vim: ['sort'], the: ['sort * a 1 80'] },
];

const COPY = 'copy.txt';
const THE_LIMIT_MS = 60_000;

const inGreenbar = ({ entries, saves }) => greenbar(saves ? [...entries, 'SAVE'] : entries, COPY);

function inVim({ vim, saves }) {
  const commands = [...vim, saves ? 'wq' : 'q'].flatMap((command) => ['-c', command]);
  return ['vim', '-u', 'NONE', '-i', 'NONE', '-N', '-n', '-es', ...commands, COPY];
}

function inThe(folder, { the, saves }) {
  const commands = ['set backup off', ...the, saves ? 'file' : 'qquit'];
  writeFileSync(join(folder, 'job.the'), commands.map((command) => `'${command}'\n`).join(''));
  return ['the', '-b', '-q', '-p', './job.the', COPY];
}

/** It is flushed, so that no contender waits for the disk to take the copy. */
function freshCopy(folder, name) {
  copyFileSync(join(folder, name), join(folder, COPY));
  const file = openSync(join(folder, COPY), 'r+');
  fsyncSync(file);
  closeSync(file);
}

/** Gives a function that times a command on a fresh copy, and checks that it leaves what the first one left. */
function referee(folder) {
  let agreed;
  return (command, limit) => {
    freshCopy(folder, 'orders.txt');
    const { time } = run(folder, command, limit);
    const digest = digestOf(join(folder, COPY));
    check(digest === (agreed ??= digest), `${command[0]} and greenbar-batch wrote different bytes.`);
    return time;
  };
}

function reportBeside(name, ours, timeTheirs) {
  try {
    const theirs = timeTheirs();
    note(`  beside ${name}`, `${times(ours / theirs).padStart(8)}  ${ms(theirs)}, one run`);
  } catch (error) {
    if (!(error instanceof TooSlow)) throw error;
    note(`  beside ${name}`, error.message);
  }
}

export async function editors({ folder, lines, runs, chosen }) {
  const [hasVim, hasThe, hasSed] = ['vim', 'the', 'sed'].map((program) => isInstalled(program, program));
  writeExtract(join(folder, 'orders.txt'), lines);
  for (const work of chosen(WORKS)) {
    const timed = referee(folder);
    const commands = hasVim ? [inGreenbar(work), inVim(work)] : [inGreenbar(work)];
    const [ours, vim] = await medians(
      runs,
      commands.map((command) => () => timed(command)),
    );
    if (hasVim) judge(work.name, ours / vim, work.limit, `${ms(ours)}, Vim ${ms(vim)}`);
    else note(work.name, ms(ours));
    if (hasThe) reportBeside('THE', ours, () => timed(inThe(folder, work), THE_LIMIT_MS));
    if (hasSed && work.sed) reportBeside('sed', ours, () => timed(['sed', ...work.sed, COPY]));
  }
}

/** Each entry leaves one message, so the time between two messages is an entry's. */
function timeUndo(folder, entries) {
  freshCopy(folder, 'orders.txt');
  const script = ['QUERY CAPS', ...entries, ...entries.map(() => 'UNDO'), 'SAVE'];
  const { messages } = runProbed(folder, greenbar(script, COPY));
  check(messages.length === script.length, `An entry of ${script.join(', ')} left no message.`);
  check(digestOf(join(folder, COPY)) === digestOf(join(folder, 'orders.txt')), 'UNDO did not restore the file.');
  const [began, done, undone] = [0, 1, 2].map((n) => messages[n * entries.length].at);
  return { doing: done - began, undoing: undone - done };
}

export async function undo({ folder, lines, runs, chosen }) {
  writeExtract(join(folder, 'orders.txt'), lines);
  for (const { entries } of chosen(WORKS).filter(({ saves }) => saves)) {
    const [results] = await inTurns(runs, [() => timeUndo(folder, entries)]);
    const [doing, undoing] = ['doing', 'undoing'].map((step) => median(results.map((result) => result[step])));
    judge(`UNDO of ${entries.join(', ')}`, undoing / doing, 1 / 20, `${ms(undoing)} after ${ms(doing)}`);
  }
}

export async function scale({ folder, lines, runs, chosen }) {
  writeExtract(join(folder, 'small.txt'), lines);
  writeExtract(join(folder, 'large.txt'), lines * 10);
  const { size } = statSync(join(folder, 'large.txt'));
  const megabytes = (bytes) => `${count(Math.round(bytes / 1e6))} MB`;
  for (const work of chosen(WORKS)) {
    const on = (name) => () => {
      freshCopy(folder, name);
      return runProbed(folder, inGreenbar(work));
    };
    const results = await inTurns(Math.min(runs, 3), [on('small.txt'), on('large.txt')]);
    const [small, large] = results.map((some) => median(some.map(({ time }) => time)));
    const peak = Math.max(...results[1].map((result) => result.peak));
    judge(
      `${work.name}: time`,
      large / small,
      12,
      `${ms(large)} for ${count(lines * 10)} lines, ${ms(small)} for a tenth`,
    );
    judge(`${work.name}: memory`, peak / size, 3, `${megabytes(peak)} for a file of ${megabytes(size)}`);
  }
}
