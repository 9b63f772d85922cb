// RAKF's two tables. Their fields touch, so only columns tell them apart.

import { columnOfOffset, offsetOfColumn } from '../../text/columns';
import type { Grammar, Language, Token } from '../grammar';
import { Scanner } from '../scanner';

/** Its last column, its token, and what it must hold. */
type Field = readonly [number, Token | undefined, RegExp?];

const BLANK = /^$/;

const USER_FIELDS: readonly Field[] = [
  [8, 'label'],
  [9, undefined, BLANK],
  [17, 'type'],
  [18, 'directive', /^\*?$/],
  [26, 'string'],
  [27, undefined, BLANK],
  [28, 'keyword', /^[YN]?$/],
  [72, 'comment'],
];
const PASSWORD = { left: 19, right: 26 };

const PROFILE_FIELDS: readonly Field[] = [
  [8, 'label'],
  [52, undefined],
  [60, 'type'],
  [66, 'keyword', /^(NONE|READ|UPDATE|ALTER|CONTRO|EXEC|)$/],
  // CONTROL is a letter longer than its field.
  [67, 'keyword', /^L?$/],
  [72, undefined, BLANK],
];

function tableGrammar(fields: readonly Field[]): Grammar<undefined> {
  return {
    start: undefined,
    colour(text) {
      const scanner = new Scanner(text, 72);
      scanner.take(/\*[^]*/y, 'comment');
      for (const [last, token, allowed] of fields) {
        const value = scanner.text.slice(scanner.at, offsetOfColumn(scanner.text, last + 1)).trimEnd();
        scanner.advance(value.length, allowed?.test(value) === false ? 'invalid' : token);
        scanner.throughColumn(last);
      }
      return scanner.finish(undefined);
    },
  };
}

function maskPassword(text: string): string {
  if (text.startsWith('*')) return text;
  const card = text.slice(0, PASSWORD.right * 2);
  const masked = card.replace(/[!-\u02ff]/g, (character, offset: number) => {
    const column = columnOfOffset(card, offset);
    return column >= PASSWORD.left && column <= PASSWORD.right ? '•' : character;
  });
  return masked + text.slice(card.length);
}

/** Most lines must fit, not all: a line that is half typed must not unmask the others. */
function mostlyMatch(head: readonly string[], pattern: RegExp): boolean {
  const entries = head.filter((line) => !line.startsWith('*'));
  const fitting = entries.filter((line) => pattern.test(line)).length;
  return fitting > 0 && fitting * 2 >= entries.length;
}

const users = { ...tableGrammar(USER_FIELDS), disguise: maskPassword };
const profiles = tableGrammar(PROFILE_FIELDS);

export const RAKF_USERS: Language = {
  names: ['RAKFUSER'],
  extensions: [],
  recognises: (head) =>
    mostlyMatch(
      head,
      /^(?=[A-Z$#@][A-Z\d$#@]* +\S)[A-Z\d$#@ ]{8} [A-Z$#@][A-Z\d$#@ ]{7}[ *](\S.{7}| {8}) [YN]( {2}|$)/,
    ),
  grammar: () => users,
};

export const RAKF_PROFILES: Language = {
  names: ['RAKFPROF'],
  extensions: [],
  recognises: (head) => mostlyMatch(head, /^[A-Z][A-Z\d ]{7}\S.{51}(NONE|READ|UPDATE|ALTER|CONTROL|EXEC)( |$)/),
  grammar: () => profiles,
};
