import { expect } from 'vitest';
import { compileMapping, type MappingEnvironment } from '../../../../shared/search/mapping/mapping';
import { PatternError } from '../../../../shared/search/spec';

const EBCDIC = new Map(
  Object.entries({ ' ': 0x40, 1: 0xf1, 2: 0xf2, 4: 0xf4, B: 0xc2, L: 0xd3, b: 0x82, '€': 0x9f, '.': 0x4b }),
);

export function environmentWith(variables: Record<string, string> = {}, ignoreCase = true): MappingEnvironment {
  return {
    ignoreCase,
    variable: (name) => variables[name.replace('MAPSTR.SV.', '')],
    toEbcdic: (character) => EBCDIC.get(character),
    fromEbcdic: (byte) => [...EBCDIC].find(([, code]) => code === byte)?.[0] ?? '?',
    toAnsi: (character) => (character === '€' ? 0x80 : character <= '\xff' ? character.charCodeAt(0) : undefined),
    fromAnsi: (byte) => (byte === 0x80 ? '€' : String.fromCharCode(byte)),
  };
}

export const PLACE = { line: 151, column: 7 };

export function map(source: string, found: string, environment = environmentWith()) {
  return compileMapping(source, environment)(found, PLACE);
}

export function expectRefusal(action: () => unknown, message: string) {
  expect(action).toThrow(PatternError);
  expect(action).toThrow(message);
}
