import type { Coloured, Grammar, Language } from '../grammar';
import { Scanner, wordSet } from '../scanner';
import { OPERATIONS, WITHOUT_OPERANDS } from './jcl-words';
import { SYMBOL, takeString } from './symbols';

/** The part of a statement that goes on in the next line. */
type Continued = 'operands' | 'string' | 'condition' | 'comment';

interface State {
  readonly continued?: Continued;
  /** The in-stream data that follows the statement. Only after `*` does `//` end it. */
  readonly data?: '*' | 'DATA';
  /** What DLM puts in the place of the usual delimiter. */
  readonly delimiter?: string;
}

const BETWEEN_STATEMENTS: State = {};
const LAST_COLUMN = 71;

const VALUES = wordSet('CATLG CYL DATA DELETE DUMMY EVEN KEEP MOD NEW OLD ONLY PASS RLSE SHR TRK UNCATLG');
const RELATIONS = wordSet('ABEND ABENDCC AND EQ FALSE GE GT LE LT NE NG NL NOT OR RC RUN TRUE');

const JES3_STATEMENT =
  /\/\/\*(?:DATASET|ENDDATASET|ENDPROCESS|FORMAT|MAIN|NET|NETACCT|OPERATOR|PROCESS|ROUTE)(?!\S)|\/\/\*\*PAUSE/y;
const NAME = /[\p{L}\p{N}_$#@.-]+/uy;

function takeOperand(scanner: Scanner): void {
  if (scanner.take(SYMBOL, 'variable') || scanner.take(/[\w$#@.]+(?==)/y, 'type')) return;
  const isWhole = /[=(, ]/.test(scanner.text[scanner.at - 1] ?? '');
  const word = scanner.takeWord(NAME, (name) => {
    if (/^\d+[KMG]?$/.test(name)) return 'number';
    return isWhole && VALUES.has(name) ? 'keyword' : undefined;
  });
  if (!word) scanner.step('operator');
}

/** The first blank outside a string ends the operands. */
function takeOperands(scanner: Scanner, state: State): State {
  let { delimiter } = state;
  let inString = state.continued === 'string' && !takeString(scanner);
  while (!scanner.done && !scanner.peek(/\s/y)) {
    const operand = state.data && scanner.peek(/DLM=(?:'(?:[^']|''){1,18}'|[^\s,']{1,18})/iy);
    if (operand) delimiter = operand.replace(/^DLM='?|'$/gi, '').replace(/(['&])\1/g, '$1');
    if (scanner.take(/'/y, 'string')) inString = !takeString(scanner);
    else takeOperand(scanner);
  }
  const continued = inString ? 'string' : scanner.text[scanner.at - 1] === ',' ? 'operands' : undefined;
  return { continued, data: state.data, delimiter };
}

function takeCondition(scanner: Scanner): State {
  for (scanner.blanks(); !scanner.done; scanner.blanks()) {
    if (scanner.take(/THEN\b/iy, 'keyword')) return BETWEEN_STATEMENTS;
    if (scanner.take(SYMBOL, 'variable') || scanner.take(/\d+\b/y, 'number')) continue;
    if (!scanner.takeWord(/[\w$#@]+/y, (word) => (RELATIONS.has(word) ? 'type' : undefined))) scanner.step('operator');
  }
  return { continued: 'condition' };
}

function takeStatement(scanner: Scanner): State {
  scanner.take(/\S+/y, 'label');
  scanner.blanks();
  // Operands here are a continuation that lacks its comma. Any other word may be an operator's command.
  if (scanner.take(/[^\s=]*=\S*/y, 'invalid')) return BETWEEN_STATEMENTS;
  const operation = scanner.takeWord(/\S+/y, (word) => (OPERATIONS.has(word) ? 'keyword' : undefined)) ?? '';
  scanner.blanks();
  if (operation === 'IF') return takeCondition(scanner);
  if (WITHOUT_OPERANDS.has(operation)) return BETWEEN_STATEMENTS;
  const positional = operation === 'DD' ? scanner.peek(/(?:\*|DATA)(?![^\s,])/iy) : undefined;
  return takeOperands(scanner, {
    data: positional === '*' ? '*' : positional || operation === 'XMIT' ? 'DATA' : undefined,
  });
}

function takeFields(scanner: Scanner, state: State): State {
  scanner.advance(2, 'operator');
  if (!state.continued || !scanner.blanks()) return takeStatement(scanner);
  if (state.continued === 'comment') return { ...state, continued: undefined };
  return state.continued === 'condition' ? takeCondition(scanner) : takeOperands(scanner, state);
}

function colourStatement(text: string, state: State): Coloured<State> {
  const scanner = new Scanner(text, LAST_COLUMN);
  const next = takeFields(scanner, state);
  scanner.blanks();
  scanner.rest('comment');
  scanner.widen();
  const marked = scanner.take(/\S/uy, 'directive') !== undefined;
  return scanner.finish(marked && !next.continued ? { ...next, continued: 'comment' } : next);
}

/** A JES statement, or a delimiter with its comment. */
function colourControl(text: string, verb: RegExp): Coloured<State> {
  const scanner = new Scanner(text, LAST_COLUMN + 1);
  if (scanner.take(verb, 'directive') === '/*') scanner.rest('comment');
  for (scanner.blanks(); !scanner.done; scanner.blanks()) takeOperands(scanner, BETWEEN_STATEMENTS);
  return scanner.finish(BETWEEN_STATEMENTS);
}

function colourData(text: string, state: State): Coloured<State> {
  const scanner = new Scanner(text);
  const { delimiter } = state;
  const ends = delimiter !== undefined && text.startsWith(delimiter);
  if (ends) scanner.advance(delimiter.length, 'directive');
  scanner.rest(ends ? 'comment' : 'data');
  return scanner.finish(ends ? BETWEEN_STATEMENTS : state);
}

function colour(text: string, before: State): Coloured<State> {
  const isStatement = text.startsWith('//');
  const state = before.continued && !isStatement ? { ...before, continued: undefined } : before;
  const inData = state.data !== undefined && !state.continued;
  if (inData && state.delimiter !== undefined && text.startsWith(state.delimiter)) return colourData(text, state);
  if (text.startsWith('/*') && !(inData && state.delimiter)) return colourControl(text, /\/\*[A-Z$]*/iy);
  if (!isStatement || (inData && state.data === 'DATA')) return colourData(text, state);
  if (!text.startsWith('//*')) return colourStatement(text, inData ? BETWEEN_STATEMENTS : state);
  const scanner = new Scanner(text, /^.{72}\w{3}\d{5}$/u.test(text) ? LAST_COLUMN + 1 : undefined);
  if (scanner.peek(JES3_STATEMENT)) return colourControl(text, JES3_STATEMENT);
  scanner.rest('comment');
  return scanner.finish(inData ? BETWEEN_STATEMENTS : state);
}

const grammar: Grammar<State> = {
  start: BETWEEN_STATEMENTS,
  colour,
  same: (a, b) => a.continued === b.continued && a.data === b.data && a.delimiter === b.delimiter,
};

export const JCL: Language = {
  names: ['JCL'],
  logic: { opens: ['PROC'], closes: ['PEND'], ifEnd: 'ENDIF' },
  extensions: ['JCL', 'JOB', 'PROC', 'PRC', 'CNTL', 'JCLLIB', 'PROCLIB'],
  recognises: ([first = '']) =>
    /^\/\/(\*|\S* +(JOB|DD|PROC|EXEC|SET|JCLLIB|INCLUDE|OUTPUT)( |$))|^\/\*PRIORITY /.test(first),
  grammar: () => grammar,
};
