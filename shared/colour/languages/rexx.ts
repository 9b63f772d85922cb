import type { Coloured, Language, Token } from '../grammar';
import { cardScanner, nestedComment, wordSet, type Scanner } from '../scanner';

/** Each instruction, with the words that are keywords only inside it. */
const INSTRUCTIONS = new Map(
  Object.entries({
    ADDRESS: 'VALUE WITH',
    CALL: 'ON OFF NAME ERROR FAILURE HALT NOTREADY',
    DO: 'TO BY FOR FOREVER WHILE UNTIL',
    NUMERIC: 'DIGITS FORM FUZZ SCIENTIFIC ENGINEERING VALUE',
    PARSE: 'UPPER LOWER CASELESS ARG EXTERNAL LINEIN NUMERIC PULL SOURCE VALUE VAR VERSION WITH',
    PROCEDURE: 'EXPOSE',
    SIGNAL: 'ON OFF NAME VALUE ERROR FAILURE HALT LOSTDIGITS NOTREADY NOVALUE SYNTAX',
    TRACE: 'VALUE',
  }).map(([name, words]) => [name, wordSet(words)]),
);
const SIMPLE_INSTRUCTIONS = wordSet(`
  ARG DROP ELSE END EXIT IF INTERPRET ITERATE LEAVE NOP OPTIONS OTHERWISE PULL PUSH QUEUE RETURN SAY SELECT THEN UPPER WHEN`);
/** A new clause starts after these. */
const OPENERS = wordSet('THEN ELSE OTHERWISE');

const SYMBOL = /[\p{L}\p{N}_.!?$#@¢]+/uy;
const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:[Ee][+-]?\d+)?(?![\p{L}\p{N}_.!?$#@])/uy;
const STRING = /(?:'[^']*'?|"[^"]*"?)(?:[XB]\b)?/iy;

/** `clause` holds the symbols of the clause so far. */
function tokenOf(word: string, clause: readonly string[], scanner: Scanner): Token | undefined {
  const [instruction] = clause;
  if (instruction === undefined) {
    if (scanner.peek(/\s*:/y)) return 'label';
    if (scanner.peek(/\s*=/y)) return undefined;
    if (INSTRUCTIONS.has(word) || SIMPLE_INSTRUCTIONS.has(word)) return 'keyword';
  }
  if (word === 'THEN') return 'keyword';
  if (scanner.peek(/\(/y)) return 'function';
  if (INSTRUCTIONS.get(instruction ?? '')?.has(word)) return 'keyword';
  return clause.length === 1 && instruction === 'CALL' ? 'function' : undefined;
}

/** The state is how deep in comments a line starts. */
function colour(text: string, state: number): Coloured<number> {
  const scanner = cardScanner(text);
  let depth = state;
  let clause: string[] = [];
  if (depth === 0) scanner.take(/#![^]*/y, 'comment');
  while (!scanner.done) {
    if (depth > 0 || scanner.peek(/\/\*/y)) depth = nestedComment(scanner, depth);
    else if (scanner.take(/[;:]/y, 'operator')) clause = [];
    else if (scanner.take(STRING, 'string') || scanner.take(NUMBER, 'number')) clause.push('');
    else if (!scanner.blanks()) {
      const word = scanner.takeWord(SYMBOL, (symbol) => tokenOf(symbol, clause, scanner));
      if (word === undefined) scanner.step('operator');
      else if (OPENERS.has(word)) clause = [];
      else clause.push(clause.length === 0 && scanner.peek(/\s*=/y) ? '' : word);
    }
  }
  return scanner.finish(depth);
}

const grammar = { start: 0, colour };

export const REXX: Language = {
  names: ['REXX'],
  logic: { opens: ['DO', 'SELECT'], closes: ['END'], lineEndsStatement: true },
  extensions: ['REXX', 'REX', 'RX', 'RXX', 'EXEC'],
  recognises: (head) =>
    /^#!.*(rexx|regina)/i.test(head[0] ?? '') ||
    /^\s*\/\*.*REXX/i.test(head[0] ?? '') ||
    /^\s*\/\*(?:(?!\*\/)[^])*\bREXX\b/i.test(head.slice(0, 20).join('\n')) ||
    head.slice(0, 20).some((line) => /^\s*(ADDRESS +(ISREDIT|ISPEXEC|TSO)\b|["']ISREDIT +MACRO\b)/i.test(line)),
  grammar: () => grammar,
};
