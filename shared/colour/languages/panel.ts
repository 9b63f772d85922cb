// The colouring of a panel's text.

import type { Grammar, Language } from '../grammar';
import { Scanner, wordSet } from '../scanner';

interface State {
  readonly section: string;
  /** The attribute characters that have been defined so far. */
  readonly attributes: string;
}

const STATEMENTS = wordSet('IF ELSE VER VGET VPUT REFRESH GOTO EXIT AND OR EQ NE GT LT GE LE');
const VARIABLE = /&[A-Z#$@][A-Z\d#$@]*/iy;

function colourKeywords(scanner: Scanner): void {
  while (!scanner.done) {
    if (scanner.take(/\/\*.*?(\*\/|$)/y, 'comment') ?? scanner.take(/'[^']*'?/y, 'string')) continue;
    if (scanner.take(VARIABLE, 'variable') ?? scanner.take(/[.*][A-Z]+/iy, 'directive')) continue;
    const word = scanner.takeWord(/[\w#$@]+/y, (it) =>
      STATEMENTS.has(it) ? 'keyword' : scanner.peek(/ ?\(/y) ? 'function' : /^\d+$/.test(it) ? 'number' : undefined,
    );
    if (word === undefined) scanner.step();
  }
}

function colourBody(scanner: Scanner, attributes: string): void {
  while (!scanner.done) {
    if (attributes.includes(scanner.text.charAt(scanner.at))) scanner.step('keyword');
    else if (!scanner.take(VARIABLE, 'variable')) scanner.step();
  }
}

const grammar: Grammar<State> = {
  start: { section: '', attributes: '%+_' },
  limit: 1000,
  same: (a, b) => a.section === b.section && a.attributes === b.attributes,
  colour(text, state) {
    const scanner = new Scanner(text);
    let { section, attributes } = state;
    if (section === ')END') scanner.rest('comment');
    const header = scanner.take(/\)[A-Z]+|<\/?IF\b/iy, 'label');
    if (header?.startsWith(')')) section = header.toUpperCase();
    if (header) attributes = (/\bDEFAULT *\((...)\)/i.exec(text)?.[1] ?? attributes.slice(0, 3)) + attributes.slice(3);
    else if (section === ')BODY' || section === ')AREA') colourBody(scanner, attributes);
    else if (section === ')ATTR') attributes += scanner.take(/ *[^ ](?= )/y, 'keyword')?.trim() ?? '';
    colourKeywords(scanner);
    return scanner.finish({ section, attributes });
  },
};

export const PANEL: Language = {
  names: ['PANEL'],
  extensions: ['PNL'],
  recognises: (head) => /^\)(ATTR|BODY|PANEL|INEXIT)\b/i.test(head.find((line) => /^ *(?!\/\*)[^ ]/.test(line)) ?? ''),
  grammar: () => grammar,
};
