import { PatternError } from '../spec';
import { charactersToHex, hexToCharacters } from './character-conversion';
import { reverseCharacters } from './characters';
import { literal, quoteMark, repeat, textRanges } from './insertion';
import { align, pad, suppressZeros, trim } from './layout';
import { type CaseCode, invertCase, lowerCase, applyCaseCode, sentenceCase, titleCase, upperCase } from './letter-case';
import { move } from './move';
import { CONVERSION_CODE, convertNumber, sequenceNumber } from './numeric';
import type { ItemCompiler, Operands } from './operands';
import { deleteCharacters, exchange, replaceCharacters, replaceString } from './replacement';
import { copyColumns, modifyColumns, type Step } from './run';

function alter(change: (text: string) => string): ItemCompiler {
  return (operands) => modifyColumns(operands.resultColumns(), change);
}

function setCaseCode(code: CaseCode): ItemCompiler {
  return () => (run) => {
    run.caseCode = code;
  };
}

function setIgnoreCase(ignoreCase: boolean): ItemCompiler {
  return () => (run) => {
    run.ignoreCase = ignoreCase;
  };
}

const BY_CODE = new Map<string, ItemCompiler>([
  ['>', setCaseCode('>')],
  ['<', setCaseCode('<')],
  ['><', setCaseCode('><')],
  ['<>', setCaseCode('<>')],
  ['CC', setIgnoreCase(false)],
  ['CT', setIgnoreCase(true)],
  ['UC', alter(upperCase)],
  ['LC', alter(lowerCase)],
  ['IC', alter(invertCase)],
  ['SC', alter(sentenceCase)],
  ['TC', alter(titleCase)],
  ['SQ', quoteMark("'")],
  ['DQ', quoteMark('"')],
  ['AQ', quoteMark('`')],
  ['RP', repeat],
  ['L', align('right')],
  ['R', align('left')],
  ['C', align('both')],
  ['T', trim('both')],
  ['TL', trim('left')],
  ['TR', trim('right')],
  ['P', pad('both')],
  ['PL', pad('left')],
  ['PR', pad('right')],
  ['Z', suppressZeros],
  ['RV', alter(reverseCharacters)],
  ['M', move],
  ['D', (operands) => modifyColumns(operands.requiredResultColumns(), () => '')],
  ['DC', deleteCharacters],
  ['RC', replaceCharacters],
  ['RA', replaceString('all')],
  ['RL', replaceString('leftmost')],
  ['RR', replaceString('rightmost')],
  ['X', exchange],
  ['AX', charactersToHex('ANSI')],
  ['EX', charactersToHex('EBCDIC')],
  ['XA', hexToCharacters('ANSI')],
  ['XE', hexToCharacters('EBCDIC')],
]);

/** Items that have no code, or one that runs into its operands. The first that fits is taken. */
const BY_SHAPE: readonly (readonly [RegExp, ItemCompiler])[] = [
  [/^['"`]/, literal],
  [/^\[/, textRanges],
  [CONVERSION_CODE, convertNumber],
  [/^S[DX]/i, sequenceNumber],
  [/^[\d.+\\]/, (operands) => copyColumns(operands.columns(), (text, run) => applyCaseCode(text, run.caseCode))],
];

/** Compiles any item but SV and DV. `operands` stands at the start of `item`. */
export function compileItem(item: string, operands: Operands): Step {
  const compile =
    BY_SHAPE.find(([shape]) => shape.test(item))?.[1] ??
    BY_CODE.get(operands.take(/^(?:[A-Z]+|[<>]+)/i)?.[0].toUpperCase() ?? '');
  if (!compile) throw new PatternError('there is no such item');
  return compile(operands);
}
