import { setExcluded } from './execute';
import type { PlainCommand } from './line-command';

const exclude: PlainCommand = {
  name: 'X',
  block: ['XX'],
  summary: 'Exclude lines',
  number: 'lines',
  modifiers: '/',
  run: ({ edit, extent }) => setExcluded(edit, extent, true),
};

const show: PlainCommand = {
  name: 'S',
  block: ['SS'],
  summary: 'Show excluded lines',
  number: 'lines',
  modifiers: '/',
  run: ({ edit, extent }) => setExcluded(edit, extent, false),
};

export const EXCLUSION = [exclude, show];
