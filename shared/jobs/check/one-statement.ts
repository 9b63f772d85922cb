// The mistakes that a statement shows by itself.

import { OPERATIONS, WITH_OPERANDS } from '../../colour/languages/jcl-words';
import { excerpt, suggestion } from '../../session/message';
import type { Findings } from './finding';
import { isVariable, outsideQuotes, unquoted, type Parameter } from './parameters';
import type { Statement } from './statements';
import { VALUE_CHECKS } from './values';
import { COMMANDS, KEYWORDS, NAME, NAME_RULE, SYNONYMS } from './vocabulary';

export function callsProcedure({ operation, parameters }: Statement): boolean {
  return operation === 'EXEC' && parameters[0]?.keyword !== 'PGM';
}

/** The keyword without a step's name after it, and in its usual spelling. */
export function baseKeyword({ keyword = '' }: Parameter): string {
  const [base = ''] = keyword.split('.');
  return SYNONYMS[base] ?? base;
}

/** Why the statement's operation can't be made out. */
export function operationFault({ name, operation, pieces }: Statement): string | undefined {
  if (OPERATIONS.has(operation) || (name === '' && COMMANDS.has(operation))) return undefined;
  if (isVariable(operation) || (operation === '' && isVariable(name))) return undefined;
  if (operation === '' || /[=,]/.test(operation))
    return `No operation follows the name ${excerpt(name)}; blanks must set it off`;
  if (name === '' && OPERATIONS.has(pieces[0]?.text ?? '')) return 'A name must start in column 3';
  return `${excerpt(operation)} is not a JCL operation${suggestion(operation, OPERATIONS)}`;
}

function checkName({ name, operation, first }: Statement, findings: Findings): void {
  if (name === '' && operation === 'JOB') findings.error(first, 'A JOB statement needs a name, from column 3');
  if (name === '' || isVariable(name)) return;
  const parts = name.split('.');
  const most = operation === 'DD' || operation === 'OUTPUT' || operation === 'CNTL' ? 2 : 1;
  if (parts.length > most || !parts.every((part) => NAME.test(part)))
    findings.error(first, `The name ${excerpt(name)} must be ${NAME_RULE}`);
}

/** Old operands are often kept as a comment further to the right, so only what follows closely is suspect. */
function checkComments({ operation, pieces, parameters }: Statement, findings: Findings): void {
  for (const { card, comment } of pieces) {
    const [, keyword = ''] = /^ {1,2},?([A-Z]+)=/.exec(comment) ?? [];
    if (KEYWORDS[operation]?.has(keyword) && !parameters.some((parameter) => parameter.keyword === keyword))
      findings.warn(card, `A blank ends the operands, so ${excerpt(comment.trim())} is a comment`);
  }
}

function writingFault({ text }: Parameter): string | undefined {
  const bare = outsideQuotes(text);
  const surplus = bare.split('(').length - bare.split(')').length;
  if (surplus !== 0) return `${excerpt(text)} lacks ${surplus > 0 ? 'a closing' : 'an opening'} parenthesis`;
  return /[a-z]/.test(bare) && !isVariable(bare) ? `${excerpt(text)} has lower case outside quotes` : undefined;
}

function positionalFault({ operation }: Statement, { value }: Parameter, position: number): string | undefined {
  if (operation === 'JOB' && position < 2) {
    const [what, most] = position === 0 ? ['accounting information', 143] : ["programmer's name", 20];
    const { length } = unquoted(value.replace(/^\((.*)\)$/, '$1'));
    return length > most ? `The ${what} has ${length} characters; the most is ${most}` : undefined;
  }
  if (operation === 'EXEC' && position === 0)
    return NAME.test(value) ? undefined : `The procedure ${excerpt(value)} must be ${NAME_RULE}`;
  if (operation === 'DD' && position === 0 && /^(\*|DATA|DUMMY|DYNAM)$/.test(value)) return undefined;
  return `${excerpt(value)} is not a parameter of ${operation}; is a keyword or a parenthesis missing?`;
}

function checkKeyword(statement: Statement, parameter: Parameter, seen: Set<string>, findings: Findings): void {
  const { keyword = '', value, card } = parameter;
  const { operation } = statement;
  const [base, known] = [baseKeyword(parameter), KEYWORDS[operation] ?? new Set<string>()];
  if (!known.has(base)) {
    if (!callsProcedure(statement))
      findings.warn(card, `${excerpt(keyword)} is not a keyword of ${operation}${suggestion(keyword, known)}`);
    return;
  }
  const spelling = SYNONYMS[keyword] ?? keyword;
  if (seen.has(spelling)) findings.error(card, `${keyword} is given twice`);
  seen.add(spelling);
  const fault = value === '' || isVariable(value) ? undefined : VALUE_CHECKS[`${operation} ${base}`]?.(value);
  if (fault) findings.error(card, fault);
}

function checkParameters(statement: Statement, findings: Findings): void {
  const seen = new Set<string>();
  let afterKeyword = false;
  for (const [position, parameter] of statement.parameters.entries()) {
    const { keyword, text, card } = parameter;
    const miswritten = writingFault(parameter);
    if (miswritten) findings.error(card, miswritten);
    else if (!KEYWORDS[statement.operation] || text === '' || isVariable(keyword ?? text)) continue;
    else if (keyword !== undefined) checkKeyword(statement, parameter, seen, findings);
    else {
      const fault = afterKeyword
        ? `${excerpt(text)} has no keyword, so it must come before those that have`
        : positionalFault(statement, parameter, position);
      if (fault) findings.error(card, fault);
    }
    afterKeyword ||= keyword !== undefined;
  }
}

function checkCombinations({ operation, parameters, first }: Statement, findings: Findings): void {
  const [leading] = parameters;
  const keyword = leading?.keyword;
  if (operation === 'EXEC' && (!leading || (keyword && !/^(PGM|PROC)$/.test(keyword) && !isVariable(keyword))))
    findings.error(first, "EXEC must begin with PGM=, PROC= or a procedure's name");
  const [sysout, disp] = ['SYSOUT', 'DISP'].map((wanted) =>
    parameters.find((parameter) => parameter.keyword === wanted && parameter.value !== ''),
  );
  if (operation === 'DD' && sysout && disp && !isVariable(sysout.value + disp.value))
    findings.error(Math.max(sysout.card, disp.card), "DISP can't go with SYSOUT");
}

export function checkStatement(statement: Statement, findings: Findings): void {
  checkName(statement, findings);
  checkComments(statement, findings);
  if (statement.damaged || !WITH_OPERANDS.has(statement.operation)) return;
  checkParameters(statement, findings);
  checkCombinations(statement, findings);
}
