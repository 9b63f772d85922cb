import { countCharacters } from '../characters';
import { PatternError } from '../spec';
import { sliceCharacters } from './characters';
import type { ItemCompiler, Operands } from './operands';
import { modifyResult, type Step } from './run';

type Side = 'left' | 'right' | 'both';

function padCharacter(operands: Operands): string {
  return sliceCharacters(operands.text() ?? '', 0, 1) || ' ';
}

function positiveCount(operands: Operands, fallback: number): number {
  const count = operands.count() ?? fallback;
  if (count === 0) throw new PatternError('a count of 0 would do nothing');
  return count;
}

function trimmed(text: string, pad: string, side: Side, most: number): string {
  let start = 0;
  let end = text.length;
  if (side !== 'right') {
    for (let count = 0; count < most && text.startsWith(pad, start); count++) start += pad.length;
  }
  if (side !== 'left') {
    for (let count = 0; count < most && end > start && text.endsWith(pad, end); count++) end -= pad.length;
  }
  return text.slice(start, end);
}

/** Pads or cuts on `side`. Of an odd number shared between both sides, the left gets the smaller half. */
function fitted(text: string, width: number, pad: string, side: Side): string {
  const length = countCharacters(text);
  const difference = Math.abs(width - length);
  const left = side === 'both' ? Math.floor(difference / 2) : side === 'left' ? difference : 0;
  if (length > width) return sliceCharacters(text, left, left + width);
  return pad.repeat(left) + text + pad.repeat(difference - left);
}

/** Reads 9, 3-9, -9 or 9+. No size, or 0, gives undefined. */
function fieldSize(operands: Operands): { least: number; most: number } | undefined {
  const least = operands.count();
  if (least !== undefined && operands.take(/^\+/)) return { least, most: Infinity };
  if (!operands.take(/^-/)) return least ? { least, most: least } : undefined;
  const most = operands.count();
  if (!most) throw new PatternError('the maximum length must be 1 or more');
  if ((least ?? 0) > most) throw new PatternError('the minimum length is above the maximum');
  return { least: least ?? 0, most };
}

/** `side` is where padding and cutting happen: the right for L. */
export function align(side: Side): ItemCompiler {
  return (operands) => {
    const pad = padCharacter(operands);
    const size = fieldSize(operands);
    return modifyResult((text) => {
      const length = countCharacters(text);
      if (!size) return fitted(trimmed(text, pad, 'both', Infinity), length, pad, side);
      return fitted(text, Math.min(Math.max(length, size.least), size.most), pad, side);
    });
  };
}

export function trim(side: Side): ItemCompiler {
  return (operands) => {
    const pad = padCharacter(operands);
    const most = positiveCount(operands, Infinity);
    return modifyResult((text) => trimmed(text, pad, side, most));
  };
}

export function pad(side: Side): ItemCompiler {
  return (operands) => {
    const padding = padCharacter(operands).repeat(positiveCount(operands, 1));
    const before = side === 'right' ? '' : padding;
    const after = side === 'left' ? '' : padding;
    return modifyResult((text) => before + text + after);
  };
}

export function suppressZeros(operands: Operands): Step {
  const insignificant = new Set(`0 ${(operands.text() ?? '').replace(/[1-9]/g, '')}`);
  const kept = operands.count() ?? 0;
  return modifyResult((text) => {
    const length = countCharacters(text);
    let blanks = 0;
    for (const character of text) {
      if (blanks >= length - kept || !insignificant.has(character)) break;
      blanks++;
    }
    return ' '.repeat(blanks) + sliceCharacters(text, blanks, length);
  });
}
