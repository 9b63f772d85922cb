import { PatternError } from '../spec';
import { mapCharacters } from './characters';
import { applyCaseCode } from './letter-case';
import type { ItemCompiler } from './operands';
import { copyColumns, type Run } from './run';

type CodePage = 'ANSI' | 'EBCDIC';

/** Hex digits are capitals unless the case code is <. */
export function hexDigits(value: number | bigint, run: Run): string {
  const digits = value.toString(16);
  return run.caseCode === '<' ? digits : digits.toUpperCase();
}

export function charactersToHex(page: CodePage): ItemCompiler {
  return (operands) => {
    const { environment } = operands;
    const bypassed = new Set(operands.text());
    return copyColumns(operands.columns(), (text, run) =>
      mapCharacters(text, (character) => {
        if (bypassed.has(character)) return character;
        const byte = page === 'ANSI' ? environment.toAnsi(character) : environment.toEbcdic(character);
        if (byte === undefined) throw new PatternError(`'${character}' has no ${page} code`);
        return hexDigits(byte, run).padStart(2, '0');
      }),
    );
  };
}

export function hexToCharacters(page: CodePage): ItemCompiler {
  return (operands) => {
    const { environment } = operands;
    const bypassed = new Set(operands.text());
    return copyColumns(operands.columns(), (text, run) => {
      let half = '';
      const checkPaired = (): void => {
        if (half !== '') throw new PatternError('the data has an odd number of hex digits');
      };
      const decoded = mapCharacters(text, (character) => {
        if (bypassed.has(character)) {
          checkPaired();
          return character;
        }
        if (!/[0-9A-Fa-f]/.test(character)) throw new PatternError(`'${character}' is not a hex digit`);
        half += character;
        if (half.length < 2) return '';
        const byte = parseInt(half, 16);
        half = '';
        return applyCaseCode(page === 'ANSI' ? environment.fromAnsi(byte) : environment.fromEbcdic(byte), run.caseCode);
      });
      checkPaired();
      return decoded;
    });
  };
}
