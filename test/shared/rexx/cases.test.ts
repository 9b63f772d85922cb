import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { start } from './run';

const folder = new URL('../../cases/rexx/', import.meta.url);
const read = (name: string) => readFileSync(new URL(name, folder), 'utf8');

// This recording holds a fault of Regina's: late in a second it rounds TIME() up, but not TIME('L').
const corrected = (name: string, recorded: string) =>
  name === 'bif-date-time-now.rexx' ? recorded.replace('1 1 1 0\n', '1 1 1 1\n') : recorded;

test.each(readdirSync(folder).filter((name) => name.endsWith('.rexx')))('%s prints what was recorded', (name) => {
  const { seen, outcome } = start(read(name));
  expect(outcome).toMatchObject({ kind: 'exit' });
  expect(seen.output).toBe(corrected(name, read(name.replace(/rexx$/, 'out'))));
});
