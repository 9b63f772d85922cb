import { excerpt, Refusal } from '../../session/message';

/** Character, Text, heX, Picture, Format, Regular expression, Mapping, or the name of an Edit macro. */
export type StringType = 'C' | 'T' | 'X' | 'P' | 'F' | 'R' | 'M' | 'E';

export interface Token {
  /** As typed. */
  readonly raw: string;
  /** Without its quotes and type letter. */
  readonly text: string;
  /** The text in upper case, for a token that has no quotes and so may be a keyword. */
  readonly word: string | undefined;
  readonly type: StringType | undefined;
  /** Its offset in the command. */
  readonly start: number;
}

const QUOTE_OPENS = /([CTXPFRME])?(['"`])/iy;
const TYPE_LETTER = /^[CTXPFRME]$/i;

/** Where the string whose opening quote is at `start` closes; -1 if it never does. Undefined if none opens there. */
function closingQuote(text: string, start: number): { opened: RegExpExecArray; close: number } | undefined {
  QUOTE_OPENS.lastIndex = start;
  const opened = QUOTE_OPENS.exec(text);
  return opened ? { opened, close: text.indexOf(opened[2] ?? '', QUOTE_OPENS.lastIndex) } : undefined;
}

function readToken(text: string, start: number): Token {
  const quoted = closingQuote(text, start);
  if (quoted?.close === -1) throw new Refusal(`${excerpt(text.slice(start))} has no closing quote`);
  const blank = text.indexOf(' ', quoted?.close ?? start);
  const raw = text.slice(start, blank < 0 ? undefined : blank);
  if (!quoted) return { raw, text: raw, word: raw.toUpperCase(), type: undefined, start };
  const [opening, before] = quoted.opened;
  const after = raw.slice(quoted.close + 1 - start);
  if (after !== '' && (before !== undefined || !TYPE_LETTER.test(after))) {
    throw new Refusal(`${excerpt(raw)} goes on after its closing quote; put it in another kind of quotes`);
  }
  const type = (before ?? (after || undefined))?.toUpperCase() as StringType | undefined;
  return { raw, text: text.slice(start + opening.length, quoted.close), word: undefined, type, start };
}

/** Blanks separate tokens. Quotes are never doubled, and a quote inside a word is text. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === ' ') continue;
    const token = readToken(text, at);
    tokens.push(token);
    at += token.raw.length;
  }
  return tokens;
}

/** Cuts a command line at each separator that is not in quotes. Empty commands are left out. */
export function splitChain(text: string, separator: string): string[] {
  const commands: string[] = [];
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    const quoted = at === start || text[at - 1] === ' ' ? closingQuote(text, at) : undefined;
    if (quoted) at = quoted.close < 0 ? text.length : quoted.close;
    else if (text[at] === separator) {
      commands.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...commands, text.slice(start)].map((command) => command.trim()).filter((command) => command !== '');
}

/** A command's first word, and the rest. */
export function splitName(command: string): [name: string, operands: string] {
  const text = command.trim();
  const blank = text.indexOf(' ');
  return blank < 0 ? [text, ''] : [text.slice(0, blank), text.slice(blank + 1).trimStart()];
}

/** A kind of quote that can stand round this text, since quotes are never doubled. Undefined if it holds all three. */
export function quoteFor(text: string, preferred = "'"): string | undefined {
  return [preferred, "'", '"', '`'].find((quote) => !text.includes(quote));
}
