// SQL as Db2 has it, with its procedure language.

import type { Coloured, Language, Token } from '../grammar';
import { cardScanner, nestedComment, wordSet, type Scanner } from '../scanner';

const KEYWORDS = wordSet(`
  ADD AFTER ALIAS ALL ALLOCATE ALLOW ALTER AND ANY AS ASC ASENSITIVE ASSOCIATE ASUTIME AT ATOMIC AUDIT AUTHORIZATION
  AUXILIARY BEFORE BEGIN BETWEEN BUFFERPOOL BY CACHE CALL CALLED CALLER CASCADE CASE CAST CCSID CHECK CLOSE CLUSTER
  COLLID COLUMN COMMENT COMMIT CONDITION CONNECT CONSTRAINT CONTAINS CONTINUE CREATE CROSS CURRENT CURRENT_DATE
  CURRENT_TIME CURRENT_TIMESTAMP CURSOR CYCLE DATA DATABASE DEBUG DECLARE DEFAULT DEFINER DELETE DESC DESCRIBE
  DETERMINISTIC DIAGNOSTICS DISABLE DISALLOW DISTINCT DO DROP DYNAMIC EACH ELSE ELSEIF END ENVIRONMENT ESCAPE EXCEPT
  EXCEPTION EXECUTE EXISTS EXIT EXPLAIN EXTERNAL FALSE FENCED FETCH FINAL FIRST FOR FOREIGN FOUND FREE FROM FULL
  FUNCTION GENERAL GENERATED GET GLOBAL GO GOTO GRANT GROUP HANDLER HAVING HOLD IDENTITY IF IMMEDIATE IN INCLUDE INDEX
  INNER INOUT INPUT INSENSITIVE INSERT INTERSECT INTO IS ISOLATION ITERATE JOIN KEY LABEL LANGUAGE LEAVE LEFT LIKE
  LIMIT LOCATOR LOCATORS LOCK LOOP MAIN MATCHED MERGE MESSAGE_TEXT MODE MODIFIES NEXT NO NOT NULL NULLS OF OFFSET ON ONLY
  OPEN OPTIMIZE OPTIONS OR ORDER OUT OUTER OVER PACKAGE PARAMETER PARTITION PREPARE PRIMARY PRIVILEGES PROCEDURE
  PROGRAM PUBLIC QUALIFIER READ READS RECURSIVE REFERENCES REFERENCING RELEASE RENAME REPEAT REPLACE RESIDENT RESIGNAL
  RESTRICT RESULT RETURN RETURNS REVOKE RIGHT ROLLBACK ROW ROWS ROWSET RUN SAVEPOINT SCHEMA SCROLL SECTION SECURITY
  SELECT SENSITIVE SEQUENCE SET SETS SIGNAL SOME SPECIFIC SQL SQLCODE SQLERROR SQLEXCEPTION SQLSTATE SQLWARNING STATEMENT
  STAY STOGROUP STYLE SYNONYM TABLE TABLESPACE TEMPORARY THEN TO TRIGGER TRUE TRUNCATE TYPE UNDO UNION UNIQUE UNTIL
  UPDATE UR USER USING VALUE VALUES VERSION VIEW WHEN WHENEVER WHERE WHILE WITH WITHOUT WLM WORK`);

const TYPES = wordSet(`
  BIGINT BINARY BLOB BOOLEAN CHAR CHARACTER CLOB DATE DBCLOB DEC DECFLOAT DECIMAL DOUBLE FLOAT GRAPHIC INT INTEGER
  NUMERIC PRECISION REAL RESULT_SET_LOCATOR ROWID SMALLINT TIME TIMESTAMP VARBINARY VARCHAR VARGRAPHIC VARYING XML`);

const FUNCTIONS = wordSet(`
  ABS AVG CEILING COALESCE CONCAT COUNT COUNT_BIG DAY DAYS DENSE_RANK DIGITS FLOOR HEX HOUR IFNULL LCASE LEFT LENGTH
  LISTAGG LOCATE LOWER LPAD LTRIM MAX MIN MINUTE MOD MONTH NULLIF POSITION POSSTR POWER RAISE_ERROR RANK REPEAT REPLACE
  RIGHT ROUND ROW_NUMBER RPAD RTRIM SECOND SQRT STDDEV STRIP SUBSTR SUBSTRING SUM TRANSLATE TRIM UCASE UPPER VALUE
  VARCHAR_FORMAT VARIANCE YEAR`);

const NAME = /[\p{L}_$#@][\p{L}\p{N}_$#@]*/uy;

function tokenOf(word: string, scanner: Scanner): Token | undefined {
  if (scanner.text[scanner.at - word.length - 1] === '.') return undefined;
  if (FUNCTIONS.has(word) && scanner.peek(/ ?\(/y)) return 'function';
  if (TYPES.has(word)) return 'type';
  if (KEYWORDS.has(word)) return 'keyword';
  return scanner.peek(/:(?!\S)/y) ? 'label' : undefined;
}

/** Takes one piece of a statement that ends on its line. In a program `name` is its language's, for host variables. */
export function takeSql(scanner: Scanner, name = NAME): void {
  if (scanner.blanks() || scanner.take(/--#SET\b[^]*/iy, 'directive') || scanner.take(/--[^]*/y, 'comment')) return;
  if (scanner.take(/(?:[BGU]?X|[GN])?'[^']*'?/iy, 'string') || scanner.take(/"[^"]*"?/y)) return;
  if (scanner.take(/\d+(?:\.\d+)?(?:E[+-]?\d+)?/iy, 'number')) return;
  if (scanner.take(/:(?=[\p{L}\d])/uy, 'variable')) scanner.take(name, 'variable');
  else if (!scanner.takeWord(name, (word) => tokenOf(word, scanner))) scanner.step('operator');
}

/** The state is how deep in comments a line starts, or this. */
const IN_STRING = -1;

function colour(text: string, state: number): Coloured<number> {
  const scanner = cardScanner(text);
  let open = state;
  while (!scanner.done) {
    if (open === IN_STRING) open = scanner.through("'", 'string') ? 0 : IN_STRING;
    else if (open > 0 || scanner.peek(/\/\*/y)) open = nestedComment(scanner, open);
    else if (scanner.take(/(?:[BGU]?X|[GN])?'/iy, 'string')) open = IN_STRING;
    else takeSql(scanner);
  }
  return scanner.finish(open);
}

const grammar = { start: 0, colour };

const FIRST_STATEMENT =
  /^\s*(SELECT\s[^]*\bFROM\s|INSERT\s+INTO\s|DELETE\s+FROM\s|UPDATE\s+\S+\s+SET\s|SET\s+CURRENT\s|(CREATE|ALTER|DROP)\s+(OR REPLACE\s+|UNIQUE\s+)?(TABLE|TABLESPACE|VIEW|INDEX|PROCEDURE|FUNCTION|TRIGGER|DATABASE)\s)/;

export const SQL: Language = {
  names: ['SQL', 'DB2'],
  extensions: ['SQL', 'DDL', 'DML', 'DB2', 'SPSQL', 'SQLPL', 'SPUFI'],
  // Only in upper case: "Select a file from the list" is prose.
  recognises: (head) => FIRST_STATEMENT.test(head.filter((line) => !/^\s*--/.test(line)).join('\n')),
  grammar: () => grammar,
};
