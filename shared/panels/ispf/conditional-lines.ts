// <IF &NAME=value> and </IF>, which IBM's sample input exit ISPPXMNX gives a panel.

import { Flaw, NAME, type Lookup, type SourceLine } from './source';

const OPENER = new RegExp(`^<IF &(${NAME})=(\\S*)>`);

/** Parts a panel's lines into those that count and those that a failed test has dropped. */
export function applyConditions(
  lines: readonly SourceLine[],
  valueOf: Lookup,
): { kept: readonly SourceLine[]; dropped: SourceLine[] } {
  const [first, ...rest] = lines;
  if (!first || !/^\)INEXIT\b/i.test(first.text)) return { kept: lines, dropped: [] };
  if (!/^\)INEXIT +LOAD *, *ISPPXMNX\b/i.test(first.text))
    throw new Flaw(first.number, 'The only input exit here is )INEXIT LOAD,ISPPXMNX');
  const kept: SourceLine[] = [];
  const dropped: SourceLine[] = [];
  const open: { line: number; holds: boolean }[] = [];
  for (const line of rest) {
    const holds = open.at(-1)?.holds ?? true;
    const [, name, value] = OPENER.exec(line.text) ?? [];
    if (name) open.push({ line: line.number, holds: holds && valueOf(name.toUpperCase()).trimEnd() === value });
    else if (line.text.startsWith('<IF ')) throw new Flaw(line.number, 'A test is written <IF &NAME=value>');
    else if (!line.text.startsWith('</IF>')) (holds ? kept : dropped).push(line);
    else if (!open.pop()) throw new Flaw(line.number, '</IF> has no <IF>');
    if (holds && /^\)END\b/i.test(line.text)) break;
  }
  const unclosed = open.pop();
  if (unclosed) throw new Flaw(unclosed.line, '<IF> has no </IF>');
  return { kept, dropped };
}
