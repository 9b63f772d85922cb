import type { Coloured, Language } from '../grammar';
import { Scanner, wordSet } from '../scanner';
import { SYMBOL, takeString } from './symbols';

/** The part of a statement that a mark in column 72 carries on to column 16 of the next line. */
type State = 'statement' | 'operands' | 'expression' | 'string' | 'remarks';

const LAST_COLUMN = 71;
const CONTINUE_COLUMN = 16;

/** In their operands a blank between parentheses does not start the remarks. */
const CONDITIONAL = wordSet('AIF AGO SETA SETB SETC');
const ASSEMBLER_INSTRUCTIONS = wordSet(`
  ACONTROL ACTR ADATA AEJECT AGO AIF AINSERT ALIAS AMODE ANOP AREAD ASPACE CATTR CCW CCW0 CCW1 CEJECT CNOP COM COPY
  CSECT CXD DC DROP DS DSECT DXD EJECT END ENTRY EQU EXITCTL EXTRN GBLA GBLB GBLC ICTL ISEQ LCLA LCLB LCLC LOCTR LTORG
  MACRO MEND MEXIT MHELP MNOTE OPSYN ORG POP PRINT PUNCH PUSH REPRO RMODE RSECT SETA SETAF SETB SETC SETCF SPACE START
  TITLE USING WXTRN XATTR`);
const WITHOUT_OPERANDS = wordSet('ANOP COM CSECT CXD DSECT EJECT LOCTR LTORG MACRO MEND MEXIT REPRO RSECT');

/** The quote of `L'NAME` opens no string. */
const ATTRIBUTE = /[DIKLNOST]'(?=[A-Z$#@_&*=])/iy;
const CONSTANT_TYPE = /(?:C[AEU]?|[BGHPXZ]|F[D]?|[DEL][BDH]?)(?:L\d+)?(?=')|(?<==)(?:AD?|[VYSQ])(?:L\d+)?(?=\()/iy;

function takeTerm(scanner: Scanner): void {
  if (scanner.take(SYMBOL, 'variable') || scanner.take(/\d+/y, 'number')) return;
  if (scanner.take(ATTRIBUTE, 'type') || scanner.take(CONSTANT_TYPE, 'type')) return;
  if (scanner.take(/[\w$#@]+(?==)/y, 'type') || scanner.take(/\.[A-Z$#@][\w$#@]*/iy, 'label')) return;
  if (!scanner.take(/[\w$#@]+/y)) scanner.step('operator');
}

/** Returns what a continuation would carry on. */
function takeOperands(scanner: Scanner, state: State, conditional: boolean): State {
  if (state === 'string' && !takeString(scanner)) return 'string';
  let depth = state === 'expression' ? 1 : 0;
  while (!scanner.done) {
    const character = scanner.text[scanner.at] ?? '';
    if (conditional) depth += Number(character === '(') - Number(character === ')');
    if (/\s/.test(character)) {
      if (depth <= 0) return scanner.text[scanner.at - 1] === ',' ? 'operands' : 'remarks';
      scanner.blanks();
    } else if (!scanner.take(/'/y, 'string')) takeTerm(scanner);
    else if (!takeString(scanner)) return 'string';
  }
  return depth > 0 ? 'expression' : 'operands';
}

function takeStatement(scanner: Scanner): State {
  if (scanner.take(/\*PROCESS [^]*/iy, 'directive') || scanner.peek(/\.?\*/y)) return 'remarks';
  scanner.take(/\S+/y, scanner.peek(/&/y) ? 'variable' : 'label');
  scanner.blanks();
  const operation = scanner.takeWord(/\S+/y, (word) => (ASSEMBLER_INSTRUCTIONS.has(word) ? 'directive' : 'keyword'));
  scanner.blanks();
  if (WITHOUT_OPERANDS.has(operation ?? '')) return 'remarks';
  if (operation === 'DS' || operation === 'DC') {
    scanner.take(/\d+/y, 'number');
    scanner.take(/[A-Z]{1,2}(?:L\d+)?(?![\w$#@])/iy, 'type');
  }
  return takeOperands(scanner, 'operands', CONDITIONAL.has(operation ?? ''));
}

function takeContinuation(scanner: Scanner, state: State): State {
  const margin = scanner.text.slice(0, CONTINUE_COLUMN - 1);
  // A banner of asterisks that reaches column 72 is followed by more of them.
  if (state === 'remarks' && margin.startsWith('*')) return state;
  if (margin.trim() !== '') {
    scanner.blanks();
    scanner.throughColumn(CONTINUE_COLUMN - 1, 'invalid');
  }
  scanner.throughColumn(CONTINUE_COLUMN - 1);
  return state === 'remarks' ? state : takeOperands(scanner, state, state === 'expression');
}

function colour(text: string, state: State): Coloured<State> {
  const scanner = new Scanner(text, LAST_COLUMN);
  const isComment = /^\.?\*/.test(text);
  const open = state === 'statement' ? takeStatement(scanner) : takeContinuation(scanner, state);
  scanner.blanks();
  scanner.rest('comment');
  scanner.widen();
  return scanner.finish(scanner.take(/\S/uy, isComment ? 'comment' : 'directive') ? open : 'statement');
}

const grammar = { start: 'statement', colour } as const;

export const HLASM: Language = {
  names: ['HLASM', 'ASM', 'ASSEMBLER'],
  extensions: ['ASM', 'HLASM', 'MLC', 'ALC', 'BAL', 'ASSEMBLE', 'MACLIB'],
  recognises: (head) =>
    head
      .filter((line) => !/^\.?\*/.test(line))
      .slice(0, 3)
      .some((line) =>
        /^[\w$#@&]* +([CDR]SECT( |$)|MACRO( {2}|$)|TITLE +'|START +\d|PRINT +(NO)?GEN|EQU +\S|D[CS] +\d*[A-Z]{1,2}(L\d|['(]))/.test(
          line,
        ),
      ),
  grammar: () => grammar,
};
