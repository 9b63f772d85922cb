// MVS 3.8 passes no identity on with a job, so RAKF needs USER= and PASSWORD= on each JOB statement.

import { Refusal } from '../../session/message';
import { trimBlanks } from '../../text/columns';
import { Findings } from '../check/finding';
import type { Piece } from '../check/parameters';
import { LAST_COLUMN, StatementReader, type Statement } from '../check/statements';

const INDENT = '//         ';

export function jobStatements(cards: readonly string[]): Statement[] {
  const jobs: Statement[] = [];
  for (const statement of new StatementReader(cards, new Findings()))
    if (statement.operation === 'JOB') jobs.push(statement);
  return jobs;
}

/** To give either of them twice is a JCL error. */
export function lacksCredentials({ parameters }: Statement): boolean {
  return !parameters.some(({ keyword }) => keyword === 'USER' || keyword === 'PASSWORD');
}

/** In upper case, as RAKF has it. */
export function credential(what: 'user' | 'password', value: string): string {
  if (/^[A-Z\d#$@]{1,8}$/i.test(value)) return value.toUpperCase();
  throw new Refusal(`On a JOB statement the ${what} must be 1 to 8 of A-Z, 0-9, #, $ and @. Nothing was sent`);
}

/** Column 72 is left blank, since no comment goes on after it, and the sequence number stays. */
function rewritten(card: string, statementField: string): string {
  return trimBlanks(statementField.padEnd(LAST_COLUMN + 1) + card.slice(LAST_COLUMN + 1));
}

/** The card of the last operand, or two cards, ending in a comma. Undefined if there is no room for one. */
function withComma(card: string, { parameters }: Statement, piece: Piece): string[] | undefined {
  const operands = card.slice(0, piece.start + piece.text.length);
  if (operands.length < LAST_COLUMN) {
    const comment = piece.comment.replace(/^ {2}/, ' ');
    return [rewritten(card, `${operands},${operands.length + comment.length < LAST_COLUMN ? comment : ''}`)];
  }
  const last = parameters.at(-1);
  if (last?.card !== piece.card) return undefined;
  const moved = [INDENT, '// '].map((indent) => `${indent}${last.text},`).find(({ length }) => length <= LAST_COLUMN);
  if (moved === undefined || (last.start === piece.start && parameters.length === 1)) return undefined;
  return last.start === piece.start ? [rewritten(card, moved)] : [rewritten(card, card.slice(0, last.start)), moved];
}

/** The cards that take the place of the statement's. */
function signed(cards: readonly string[], job: Statement, keywords: string): string[] | undefined {
  const piece = job.pieces.at(-1);
  const at = piece?.card ?? job.first;
  const card = cards[at] ?? '';
  const comments = cards.slice(at + 1, job.last + 1).map((rest) => `//*${rest.slice(3)}`);
  if (!piece) {
    const heads = [trimBlanks(card.slice(0, LAST_COLUMN)), `//${job.name} JOB`];
    const field = heads.map((head) => `${head} ${keywords}`).find(({ length }) => length <= LAST_COLUMN);
    return field === undefined ? undefined : [rewritten(card, field), ...comments];
  }
  const ending = withComma(card, job, piece);
  return ending && [...cards.slice(job.first, at), ...ending, INDENT + keywords, ...comments];
}

export function withCredentials(
  cards: readonly string[],
  login: { readonly user: string; readonly password: string },
  placeOf: (card: number) => string,
): string[] {
  const keywords = `USER=${credential('user', login.user)},PASSWORD=${credential('password', login.password)}`;
  const parts: (readonly string[])[] = [];
  let next = 0;
  for (const job of jobStatements(cards).filter(lacksCredentials)) {
    const replacement = job.damaged ? undefined : signed(cards, job, keywords);
    const obstacle = job.damaged ? 'is not complete' : `leaves no room for a comma by column ${LAST_COLUMN}`;
    if (!replacement)
      throw new Refusal(
        `${placeOf(job.first)}: the JOB statement ${obstacle}, so USER= can't be added. Nothing was sent`,
      );
    parts.push(cards.slice(next, job.first), replacement);
    next = job.last + 1;
  }
  return [...parts, cards.slice(next)].flat();
}
