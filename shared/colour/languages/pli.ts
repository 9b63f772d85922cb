import type { Coloured, Language, Token } from '../grammar';
import { cardScanner, wordSet, type Scanner } from '../scanner';
import { takeSql } from './sql';

interface State {
  /** What ends the comment or string that is open. */
  readonly closer?: string;
  /** Between EXEC SQL and its semicolon. */
  readonly inSql?: boolean;
}

const KEYWORDS = wordSet(`
  ALLOC ALLOCATE ATTACH BEGIN BY CALL CLOSE CONVERSION DATA DCL DECLARE DEFAULT DEFINE DELAY DELETE DFT DISPLAY DO
  DOWNTHRU EDIT ELSE END ENDFILE ENDPAGE ERROR EXIT FETCH FINISH FIXEDOVERFLOW FLUSH FOREVER FORMAT FREE FROM GET GO
  GOTO IF IGNORE INTO ITERATE KEY KEYFROM KEYTO LEAVE LINE LINESIZE LIST LOCATE LOOP MAIN ON OPEN OPTIONS OTHER
  OTHERWISE OVERFLOW PACKAGE PAGE PAGESIZE PROC PROCEDURE PUT READ RECURSIVE REENTRANT RELEASE REORDER REPEAT RESIGNAL
  RETURN RETURNS REVERT REWRITE SELECT SET SIGNAL SIZE SKIP SNAP STOP STRINGRANGE SUBSCRIPTRANGE SYSTEM THEN TITLE TO
  TRANSMIT UNDEFINEDFILE UNDERFLOW UNTIL UPTHRU WAIT WHEN WHILE WRITE ZERODIVIDE`);

const ATTRIBUTES = wordSet(`
  ALIGNED AREA AUTO AUTOMATIC BASED BIN BINARY BIT BUFFERED BUILTIN BYADDR BYVALUE CHAR CHARACTER COMPLEX COND CONDITION
  CONTROLLED CTL DEC DECIMAL DEF DEFINED DIM DIMENSION DIRECT ENTRY ENV ENVIRONMENT EXT EXTERNAL FILE FIXED FLOAT
  GENERIC GRAPHIC HANDLE INIT INITIAL INPUT INTERNAL KEYED LABEL LIKE NONVARYING OFFSET ORDINAL OUTPUT PIC PICTURE
  POINTER POS POSITION PRECISION PRINT PTR REAL RECORD REFER SEQUENTIAL SIGNED STATIC STREAM STRUCTURE TYPE UNALIGNED
  UNION UNSIGNED UPDATE VALUE VAR VARYING VARYINGZ WIDECHAR`);

const BUILT_IN = wordSet(`
  ABS ADDR ALLOCATION CEIL COPY DATE DATETIME DAYS DIVIDE FLOOR HBOUND HEX HIGH INDEX LBOUND LEFT LENGTH LOW LOWERCASE
  MAX MIN MOD MULTIPLY NULL ONCODE ONLOC PLIRETC RIGHT ROUND SEARCH SIGN SQRT STG STORAGE STRING SUBSTR SUM SYSNULL
  TIME TRANSLATE TRIM TRUNC UNSPEC UPPERCASE VERIFY`);

const NAME = /[\p{L}_$#@][\p{L}\p{N}_$#@]*/uy;

/** No word is reserved, so one that is assigned to, or is part of a qualified name, is a variable. */
function tokenOf(word: string, scanner: Scanner): Token | undefined {
  const start = scanner.at - word.length;
  if (scanner.text[start - 1] === '.' || scanner.peek(/\s*=|\./y)) return undefined;
  if (scanner.peek(/\s*:/y) && /(^.?|[;:])\s*$/.test(scanner.text.slice(Math.max(0, start - 80), start)))
    return 'label';
  if (KEYWORDS.has(word)) return 'keyword';
  if (ATTRIBUTES.has(word)) return 'type';
  return BUILT_IN.has(word) && scanner.peek(/\s*\(/y) ? 'function' : undefined;
}

function takeCode(scanner: Scanner): void {
  if (scanner.blanks() || scanner.take(/\/\/[^]*/y, 'comment') || scanner.take(/% ?[A-Z]+/iy, 'directive')) return;
  if (scanner.take(/(?:\d+(?:\.\d*)?|\.\d+)(?:[EDQ][+-]?\d+)?[BI]?/iy, 'number')) return;
  if (!scanner.takeWord(NAME, (word) => tokenOf(word, scanner))) scanner.step('operator');
}

function colour(text: string, state: State): Coloured<State> {
  const scanner = cardScanner(text);
  let { closer, inSql } = state;
  if (!closer) scanner.take(/[*%]PROCESS\b[^]*/iy, 'directive');
  while (!scanner.done) {
    if (closer) {
      if (!scanner.through(closer, closer === '*/' ? 'comment' : 'string')) break;
      if (closer !== '*/') scanner.take(/(?:B[1-4X]?|X[NU]?|[GW]X?|[AEM])\b/iy, 'string');
      closer = undefined;
    } else if (scanner.take(/\/\*/y, 'comment')) closer = '*/';
    else if (scanner.take(/EXEC\s+SQL\b/iy, 'directive')) inSql = true;
    else if (scanner.take(/;/y, 'operator')) inSql = undefined;
    else if (inSql) takeSql(scanner);
    else if (!(closer = scanner.take(/['"]/y, 'string'))) takeCode(scanner);
  }
  return scanner.finish({ closer, inSql });
}

const grammar = { start: {}, colour, same: (a: State, b: State) => a.closer === b.closer && a.inSql === b.inSql };

const SIGN =
  /^[*%]PROCESS\b.*;|^.?\s*([\w$#@]+ *: *(PROC|PROCEDURE|PACKAGE) *([;(]|OPTIONS|RETURNS|REORDER|RECURSIVE|EXPORTS)|(DCL|DECLARE) +(\d+ +[\w$#@]+ *[,(A-Z]|[\w$#@]+ +(CHAR|FIXED|BIT|BIN|FILE|ENTRY|POINTER)))/i;

export const PLI: Language = {
  names: ['PLI', 'PL/I', 'PL1'],
  logic: { opens: ['DO', 'BEGIN', 'SELECT', 'PROC', 'PROCEDURE', 'PACKAGE'], closes: ['END'] },
  extensions: ['PLI', 'PL1'],
  recognises: (head) =>
    head
      .join('\n')
      .replace(/\/\*[^]*?(\*\/|$)/g, '')
      .split('\n')
      .filter((line) => line.slice(0, 72).trim() !== '')
      .slice(0, 3)
      .some((line) => SIGN.test(line)),
  grammar: () => grammar,
};
