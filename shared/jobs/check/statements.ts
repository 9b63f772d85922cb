// Reads cards as a JES reader does: it joins continuations, and passes over comments and in-stream data.

import { OPERATIONS, WITHOUT_OPERANDS } from '../../colour/languages/jcl-words';
import { excerpt } from '../../session/message';
import { characterCount, sliceColumns, trimBlanks } from '../../text/columns';
import type { Findings } from './finding';
import { isVariable, parametersOf, unquoted, type Parameter, type Piece } from './parameters';
import { COMMANDS } from './vocabulary';

export interface Statement {
  /** Empty when column 3 is blank. */
  readonly name: string;
  /** In upper case. Empty for the null statement. */
  readonly operation: string;
  readonly first: number;
  /** Its last card, which may hold only the rest of a comment. */
  readonly last: number;
  readonly pieces: readonly Piece[];
  readonly parameters: readonly Parameter[];
  /** Its operands could not be read to their end, and that has been reported. */
  readonly damaged: boolean;
}

/** The last column of a statement, and the one by which a continuation must start. */
export const LAST_COLUMN = 71;
const RESUME_COLUMN = 16;

/** What a scheduler or a skeleton takes out before JES sees the deck: Control-M, CA 7, ISPF and template engines. */
const NOT_FOR_JES =
  /^ *%%|^#(J[IO]|JEND|X[IO]|XEND|SCC|NOX|NTR|HLD|MSG|RES|VER|MNT|ARF|7UNI)|^\)(SEL|ENDSEL|CM|IM|SET|DOT|ENDDOT|IF|ELSE|TB|DEFAULT)\b|^ *\{[%#]|^%[A-Z]/;
const CONTINUATION = /^\/\/ +[^ ]/;
/** A first word that can only be an operand. */
const OPERAND_FIRST = /^\/\/ +([(',]|[^ (]*[=,])/;

function endOfOperands(text: string, start: number, startsQuoted: boolean): { end: number; quoted: boolean } {
  let [end, quoted] = [start, startsQuoted];
  for (; end < text.length && (quoted || text[end] !== ' '); end++) if (text[end] === "'") quoted = !quoted;
  return { end, quoted };
}

export class StatementReader {
  /** The next card. */
  private at = 0;
  /** Data may follow, because what stands before it is not known until its symbols have values. */
  private dataMayFollow = false;
  /** Delimiters that no later card starts with. */
  private readonly missing = new Set<string>();

  constructor(
    private readonly cards: readonly string[],
    private readonly findings: Findings,
  ) {}

  *[Symbol.iterator](): Generator<Statement> {
    while (this.at < this.cards.length) {
      const text = this.field(this.at);
      if (text.startsWith('//*DATASET ')) this.skipTo('//*ENDDATASET');
      else if (text.startsWith('/*XMIT ')) this.skipTo(unquoted(/ DLM=(\S+)/.exec(text)?.[1] ?? '/*'));
      else if (this.isIgnored(this.at) || text.startsWith('/*')) this.at++;
      else if (!text.startsWith('//')) this.strayData();
      else if (OPERAND_FIRST.test(text)) this.strayContinuation();
      else {
        const statement = this.statement();
        yield statement;
        this.skipData(statement);
      }
    }
  }

  /** Columns 1 to 71. */
  private field(card: number): string {
    return sliceColumns((this.cards[card] ?? '').slice(0, 2 * LAST_COLUMN), 1, LAST_COLUMN);
  }

  private isMarked(card: number): boolean {
    return sliceColumns((this.cards[card] ?? '').slice(0, 160), 72, 72).trim() !== '';
  }

  private isIgnored(card: number): boolean {
    const text = this.field(card);
    return text.startsWith('//*') || NOT_FOR_JES.test(text);
  }

  private statement(): Statement {
    const first = this.at++;
    const [head = '', name = '', word = ''] = /^\/\/([^ ]*) *(IF(?=\()|[^ ]*) */.exec(this.field(first)) ?? [];
    const operation = word.toUpperCase();
    if (word !== operation && OPERATIONS.has(operation)) this.findings.error(first, `${word} must be in upper case`);
    this.checkLength(first);
    const isPlain = WITHOUT_OPERANDS.has(operation) || COMMANDS.has(operation);
    const { pieces, damaged } = isPlain ? { pieces: [], damaged: false } : this.operands(first, head.length);
    if (operation === 'IF') this.skipToThen(first);
    while (this.isMarked(this.at - 1) && !damaged && this.isCommentOnly(this.at)) this.at++;
    return { name, operation, first, last: this.at - 1, pieces, parameters: parametersOf(pieces), damaged };
  }

  private isCommentOnly(card: number): boolean {
    const [, word] = /^\/\/ +([^ ]+)/.exec(this.field(card)) ?? [];
    return word !== undefined && !OPERATIONS.has(word);
  }

  private operands(first: number, offset: number): { pieces: Piece[]; damaged: boolean } {
    const pieces: Piece[] = [];
    for (let [card, start, startsQuoted] = [first, offset, false]; ;) {
      const text = this.field(card);
      const { end, quoted } = endOfOperands(text, start, startsQuoted);
      const piece = { card, start, text: text.slice(start, end), comment: trimBlanks(text.slice(end)), startsQuoted };
      if (piece.text !== '') pieces.push(piece);
      const goesOn = quoted || piece.text.endsWith(',');
      if (!goesOn && piece.text !== '' && end === text.length && this.isMarked(card) && !this.isTemplate(card)) {
        this.findings.error(card, `The operands run past column ${LAST_COLUMN}`);
        this.skipOperandCards();
        return { pieces, damaged: true };
      }
      // A scheduler's variable may bring its own comma. A symbol can't, since cards are joined first.
      const mayGoOn = /%%[^,=()']*$/.test(piece.text) && OPERAND_FIRST.test(this.field(this.nextCard()));
      if (!goesOn && !mayGoOn) return { pieces, damaged: false };
      const next = this.continuation(card, quoted);
      if (!next) return { pieces, damaged: true };
      [card, start, startsQuoted] = [next.card, next.start, quoted];
    }
  }

  /** Its length is not known until a scheduler has put its values in. */
  private isTemplate(card: number): boolean {
    return /%%|\{\{|\$\{/.test(this.field(card));
  }

  private nextCard(): number {
    let card = this.at;
    while (this.isIgnored(card)) card++;
    return card;
  }

  private continuation(from: number, quoted: boolean): { card: number; start: number } | undefined {
    const { findings } = this;
    const card = this.nextCard();
    const text = this.field(card);
    const start = text.slice(2).search(/[^ ]/) + 2;
    const isStatement = !this.isCommentOnly(card) && !(quoted && start >= RESUME_COLUMN - 1);
    if (!CONTINUATION.test(text) || isStatement) {
      findings.error(
        from,
        quoted ? 'A quoted string is not closed' : 'The operands end in a comma, but no continuation follows',
      );
      return undefined;
    }
    this.at = card + 1;
    this.checkLength(card);
    if (quoted && start < RESUME_COLUMN - 1)
      findings.error(card, `A quoted string must go on in column ${RESUME_COLUMN}, not ${start + 1}`);
    else if (!quoted && start >= RESUME_COLUMN)
      findings.error(card, `A continuation must start in columns 4 to ${RESUME_COLUMN}, not ${start + 1}`);
    return { card, start: quoted ? Math.min(start, RESUME_COLUMN - 1) : start };
  }

  private checkLength(card: number): void {
    const length = characterCount(trimBlanks(this.cards[card] ?? ''));
    if (length > 80 && !this.isTemplate(card)) this.findings.error(card, `It has ${length} characters; a card has 80`);
  }

  private skipToThen(first: number): void {
    for (let card = first; !/[ )]THEN( |$)/i.test(this.field(card)); this.at = card + 1) {
      card = this.nextCard();
      if (!this.isCommentOnly(card)) return this.findings.error(first, 'IF has no THEN');
    }
  }

  private skipOperandCards(): void {
    while (OPERAND_FIRST.test(this.field(this.at))) this.at++;
  }

  private strayContinuation(): void {
    this.findings.error(this.at, 'This continues a statement whose operands do not end in a comma');
    this.skipOperandCards();
  }

  private strayData(): void {
    const first = this.at;
    let isBlank = true;
    for (; this.at < this.cards.length && !/^\/[/*]/.test(this.field(this.at)); this.at++)
      isBlank &&= /^[ \x1a]*$/.test(this.field(this.at));
    if (this.dataMayFollow || (isBlank && this.at === this.cards.length)) return;
    const what = isBlank ? 'A blank line' : 'Data';
    this.findings.warn(first, `${what} with no DD * before it makes a SYSIN of its own`);
  }

  private skipData({ operation, parameters, first }: Statement): void {
    const positional = parameters.find(({ keyword }) => keyword === undefined)?.value.toUpperCase() ?? '';
    const delimiter = unquoted(parameters.find(({ keyword }) => keyword === 'DLM')?.value ?? '');
    const kind = operation === 'XMIT' ? 'DATA' : operation === 'DD' || operation === 'CNTL' ? positional : '';
    this.dataMayFollow = operation === 'CNTL' || (operation === 'DD' && isVariable(positional));
    // Source straight after the call of a compiler's procedure is an old idiom.
    this.dataMayFollow ||= operation === 'EXEC' && parameters[0]?.keyword !== 'PGM';
    if (kind !== '*' && kind !== 'DATA') return;
    if (delimiter !== '' && this.hasDelimiter(delimiter)) return this.skipTo(delimiter);
    if (delimiter !== '' && !/^[&%].{2}/.test(delimiter))
      this.findings.warn(first, `No line starts with ${excerpt(delimiter)} to end the data`);
    if (kind === 'DATA') return this.skipTo(delimiter || '/*');
    while (this.at < this.cards.length && !/^\/[/*]/.test(this.cards[this.at] ?? '')) this.at++;
    // A scheduler's directive, which looks like a comment, is gone before JES looks for the end of the data.
    this.dataMayFollow = /^\/\/\*( *%%|[%>]OPC)/.test(this.field(this.at));
  }

  private hasDelimiter(delimiter: string): boolean {
    if (this.missing.has(delimiter)) return false;
    for (let card = this.at; card < this.cards.length; card++) if (this.cards[card]?.startsWith(delimiter)) return true;
    this.missing.add(delimiter);
    return false;
  }

  private skipTo(delimiter: string): void {
    if (this.field(this.at).startsWith('/*XMIT ')) this.at++;
    while (this.at < this.cards.length && !this.cards[this.at]?.startsWith(delimiter)) this.at++;
    this.at++;
  }
}
