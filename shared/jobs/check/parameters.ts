// The operand field of a JCL statement.

/** The part of it that is on one card. */
export interface Piece {
  readonly card: number;
  /** Its offset in the card. */
  readonly start: number;
  readonly text: string;
  /** What follows up to column 71, with the blanks before it. */
  readonly comment: string;
  /** It goes on with a quoted string. */
  readonly startsQuoted: boolean;
}

export interface Parameter {
  /** In upper case. Undefined for a positional parameter. */
  readonly keyword: string | undefined;
  readonly value: string;
  /** Keyword and value, as written. */
  readonly text: string;
  /** The card and the offset where it starts. */
  readonly card: number;
  readonly start: number;
}

/** It holds a symbol, or a variable of a scheduler or a template, so what it will be is not known. */
export function isVariable(text: string): boolean {
  return /[&%?<]|\{\{|\$\{|@\w+@/.test(text);
}

export function unquoted(value: string): string {
  return /^'.*'$/.test(value) ? value.slice(1, -1).replace(/''|&&/g, (pair) => pair.charAt(0)) : value;
}

export function outsideQuotes(text: string): string {
  return text.replace(/'[^']*('|$)/g, '');
}

/** Cuts at each comma that is outside quotes and parentheses. */
function split(text: string): string[] {
  const parts: string[] = [];
  let [start, depth, quoted] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === "'") quoted = !quoted;
    else if (quoted) continue;
    else if (character === '(') depth++;
    else if (character === ')') depth--;
    else if (character === ',' && depth <= 0) {
      parts.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...parts, text.slice(start)];
}

/** Of a list in parentheses. Any other value is a list of one. */
export function subparameters(value: string): string[] {
  return /^\(.*\)$/.test(value) ? split(value.slice(1, -1)) : [value];
}

export function parametersOf(pieces: readonly Piece[]): Parameter[] {
  if (pieces.length === 0) return [];
  let [index, offset] = [0, 0];
  return split(pieces.map(({ text }) => text).join('')).map((text) => {
    while (index < pieces.length - 1 && offset >= (pieces[index]?.text.length ?? 0))
      offset -= pieces[index++]?.text.length ?? 0;
    const { card = 0, start = 0 } = pieces[index] ?? {};
    const [, keyword, value = text] = /^([^=(']+)=(.*)/s.exec(text) ?? [];
    const parameter = { keyword: keyword?.toUpperCase(), value, text, card, start: start + offset };
    offset += text.length + 1;
    return parameter;
  });
}
