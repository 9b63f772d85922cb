// BREXX's attributes and keys, which are the 3270's own codes.

import { RexxError } from '../../rexx/errors';
import type { Caller } from '../../rexx/system';
import type { Colour, Hilite } from '../../screen/screen';
import { excerpt } from '../../session/message';
import { functionKey, type Look } from '../panel';

const COLOURS: readonly Colour[] = ['blue', 'red', 'pink', 'green', 'turq', 'yellow', 'white'];
const HILITES: Readonly<Record<number, Hilite>> = { 0xf1: 'blink', 0xf2: 'reverse', 0xf4: 'uscore' };
const [PROTECTED, NUMERIC, BRIGHT, DARK] = [0x20, 0x10, 0x08, 0x0c];

const ATTRIBUTES: Readonly<Record<string, number>> = {
  '#PROT': PROTECTED + NUMERIC,
  '#NUM': NUMERIC,
  '#HI': BRIGHT,
  '#NON': DARK,
  ...Object.fromEntries(COLOURS.map((colour, i) => [`#${colour.toUpperCase()}`, (0xf1 + i) << 8])),
  ...Object.fromEntries(Object.entries(HILITES).map(([code, name]) => [`#${name.toUpperCase()}`, Number(code) << 16])),
};

/** The number of a key that `Reply.key` names. */
export function codeOfKey(key: string): number {
  const number = Number(key.slice(2));
  return key === 'ENTER' ? 125 : number + (number <= 9 ? 240 : number <= 12 ? 112 : number <= 21 ? 180 : 52);
}

export function defineConstants(caller: Caller): void {
  const constants = { ...ATTRIBUTES, '#ENTER': codeOfKey('ENTER'), '#CLEAR': 109, '#RESHOW': 110 };
  for (const [name, value] of Object.entries(constants)) caller.set(name, `${value}`);
  for (const key of Array.from({ length: 24 }, (_, i) => functionKey(i + 1)))
    caller.set(`#PFK${key.slice(2)}`, `${codeOfKey(key)}`);
}

export interface Attribute {
  readonly look: Look;
  readonly input: boolean;
  readonly hidden: boolean;
  readonly numeric: boolean;
}

/** A sum of numbers and names, such as `#PROT+#HI`. */
export function attributeOf(written: string): Attribute {
  const code = written.split('+').reduce((sum, part) => {
    const value = ATTRIBUTES[part.trim().toUpperCase()] ?? Number(part);
    if (!Number.isInteger(value) || value < 0)
      throw new RexxError(40, 0, `${excerpt(part)} is not an attribute of FSS`);
    return sum + value;
  }, 0);
  const [input, hidden] = [(code & PROTECTED) === 0, (code & DARK) === DARK];
  const colour = COLOURS[((code >> 8) & 0xff) - 0xf1] ?? (code & BRIGHT ? (input ? 'red' : 'white') : 'green');
  return { look: { colour, hilite: HILITES[code >> 16] }, input, hidden, numeric: input && (code & NUMERIC) !== 0 };
}
