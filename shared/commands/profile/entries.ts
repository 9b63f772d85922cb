// The profile as the user reads it. A field of the schema that is not named here shows under its own name:
// `hiliteFind` as HILITE FIND.

import { FACTORY_PROFILE, type ProfileValues } from '../../session/profile';

type Key = keyof ProfileValues;

export interface Entry {
  /** Usually that of the command that sets it. */
  readonly name: string;
  readonly keys: readonly Key[];
  /** As that command takes it. */
  show(values: ProfileValues): string;
  /** No command of this name sets it; this says what it takes. */
  readonly hint?: string;
  /** PROFILE shows it as a special line. */
  readonly isLine?: boolean;
}

export function showValue(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'ON' : 'OFF';
  return value === null ? 'MAX' : typeof value === 'string' ? value : JSON.stringify(value);
}

export function showHex({ hex, hexStyle }: ProfileValues): string {
  return hex && hexStyle === 'DATA' ? 'ON DATA' : showValue(hex);
}

function plain(key: Key, name = key.replace(/[A-Z]/g, ' $&').toUpperCase()): Entry {
  return { name, keys: [key], show: (values) => showValue(values[key]) };
}

const line = (key: Key, name: string, hint: string): Entry => ({ ...plain(key, name), hint, isLine: true });

const NAMED: readonly Entry[] = [
  {
    name: 'ACTION',
    keys: ['actionInterval', 'actionCommand'],
    show: ({ actionInterval, actionCommand }) => `${actionInterval} ${actionCommand}`,
  },
  {
    name: 'AUTOSAVE',
    keys: ['autosave', 'promptAtEnd'],
    show: ({ autosave, promptAtEnd }) => `${showValue(autosave)} ${promptAtEnd ? 'PROMPT' : 'NOPROMPT'}`,
  },
  {
    name: 'BOUNDS',
    keys: ['leftBound', 'rightBound'],
    show: ({ leftBound, rightBound }) => `${leftBound} ${showValue(rightBound)}`,
  },
  { ...plain('changeShift', 'CHANGE'), hint: 'DS | CS' },
  { name: 'HEX', keys: ['hex', 'hexStyle'], show: showHex },
  { ...plain('hiliteLogic'), hint: 'ON | OFF | IF | DO' },
  { ...plain('hiliteMargins'), hint: 'left right | OFF' },
  { ...plain('tabView', 'VIEW'), hint: 'TABSIZE | EXPAND | COMPRESS' },
  {
    name: 'PAGE',
    keys: ['page', 'pageOffset'],
    show: ({ page, pageOffset }) => (pageOffset ? `${page} ${pageOffset > 0 ? '+' : ''}${pageOffset}` : page),
  },
  { ...plain('scroll'), hint: 'CSR | PAGE | FULL | HALF | DATA | number' },
  { name: 'SETUNDO', keys: ['undoLevels'], show: ({ undoLevels }) => String(undoLevels ?? 'ON') },
  line('wordLine', 'WORD', 'the characters of words'),
  line('maskLine', 'MASK', 'the text of new lines'),
  line('tabsLine', 'TABS LINE', '* at each tab stop'),
  line('markLine', 'MARK LINE', '* at each vertical line'),
];

const covered = new Set<Key>(['locked', 'using', ...NAMED.flatMap(({ keys }) => keys)]);
const unnamed = (Object.keys(FACTORY_PROFILE) as Key[]).filter((key) => !covered.has(key));

/** In the order of their names, with the special lines last. */
export const ENTRIES = [...NAMED, ...unnamed.map((key) => plain(key))].sort(
  (a, b) => Number(a.isLine ?? false) - Number(b.isLine ?? false) || (a.name < b.name ? -1 : 1),
);
