// RAKF's USERS and PROFILES tables. Their fields touch, so they are cut by column. No finding quotes a password.

import { sliceColumns } from '../../text/columns';
import { Findings, type Finding } from './finding';

/** In EBCDIC's order, which RAKF sorts by. */
const COLLATION = ' .(+&$*)-/%_#@abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const ACCESS = ['NONE', 'READ', 'UPDATE', 'ALTER', 'CONTROL', 'EXEC'];

type Field = (left: number, right?: number) => string;

function entriesOf(cards: readonly string[]): { card: number; field: Field }[] {
  return cards.flatMap((text, card) => {
    const field: Field = (left, right = left) => sliceColumns(text.slice(0, 160), left, right).trimEnd();
    return text.startsWith('*') || field(1, 72) === '' ? [] : [{ card, field }];
  });
}

function orderCheck(findings: Findings): (card: number, key: string) => void {
  let last = '';
  return (card, key) => {
    const ranks = Array.from(key, (character) => String.fromCharCode(COLLATION.indexOf(character) + 1)).join('');
    if (ranks < last) findings.warn(card, 'This sorts before the entry above it, which an unmended RAKF turns down');
    last = ranks;
  };
}

export function checkUsers(cards: readonly string[]): Finding[] {
  const findings = new Findings();
  const checkOrder = orderCheck(findings);
  for (const { card, field } of entriesOf(cards)) {
    if (!/^\S+$/.test(field(1, 8))) findings.error(card, 'Columns 1-8 must hold a user, from column 1');
    if (!/^\S+$/.test(field(10, 17))) findings.error(card, 'Columns 10-17 must hold a group, from column 10');
    for (const column of [9, 27]) if (field(column) !== '') findings.error(card, `Column ${column} must be blank`);
    if (!/^\*?$/.test(field(18))) findings.error(card, 'Column 18 must be * or blank');
    if (!/^[YN]$/.test(field(28))) findings.error(card, 'Column 28, operations authority, must be Y or N');
    checkOrder(card, field(1, 17));
  }
  return findings.all;
}

export function checkProfiles(cards: readonly string[]): Finding[] {
  const findings = new Findings();
  const checkOrder = orderCheck(findings);
  const entries = entriesOf(cards);
  const universal = new Set(entries.filter(({ field }) => field(53, 60) === '').map(({ field }) => field(1, 52)));
  const seen = new Set<string>();
  for (const { card, field } of entries) {
    const [resource, group, access] = [field(9, 52), field(53, 60), field(61, 72)];
    if (!/^\S+$/.test(field(1, 8))) findings.error(card, 'Columns 1-8 must hold a class, from column 1');
    if (!/^\S+$/.test(resource)) findings.error(card, 'Columns 9-52 must hold a resource, from column 9');
    if (!/^\S*$/.test(group)) findings.error(card, 'A group must start in column 53');
    const [word = ''] = access.split(' ');
    if (!ACCESS.includes(word) && word !== 'CONTRO')
      findings.error(card, `The access in column 61 is NONE, READ, UPDATE or ALTER${word ? `, not ${word}` : ''}`);
    else if (word !== access) findings.error(card, 'Columns 67-72 must be blank');
    if (seen.has(field(1, 60))) findings.error(card, 'An earlier entry has the same class, resource and group');
    if (group !== '' && !universal.has(field(1, 52)))
      findings.error(card, `${resource} needs an entry with a blank group, for everyone else`);
    seen.add(field(1, 60));
    checkOrder(card, field(1, 60));
  }
  return findings.all;
}
