// The line-command area.

import { startsPage } from '../codec/reader';
import { dialectLookOf } from '../session/dialect-look';
import type { EditSession } from '../session/edit-session';
import { hasPageMarks } from '../session/pages';
import { Flag, isData, kindOf, type Kind, type Line } from '../text/line';
import type { Role } from './screen';

const SPECIAL_FLAGS: Partial<Record<Kind, string>> = {
  note: '=NOTE>',
  cols: '=COLS>',
  bnds: '=BNDS>',
  mask: '=MASK>',
  tabs: '=TABS>',
  mark: '=MARK>',
  word: '=WORD>',
  prof: '=PROF>',
  file: '=FILE>',
  info: '======',
  message: '==MSG>',
};

/** Where `ANOTE>` has no room, the letter is what must stay. */
function noteFlag(letter: string, width: number): string {
  return width < 6 ? `=${letter}#=>` : `${letter}NOTE>`;
}

/** The first line of printer output starts a page without a form feed. */
function isPageStart(edit: EditSession, index: number, { flags, end }: Line): boolean {
  return startsPage(end) || (hasPageMarks(edit) && isData(flags) && edit.lines.numberOf(index) === 1);
}

/** A typed command hides a label, a label a tag, a tag a flag, and a flag the number. */
export function prefixOf(edit: EditSession, index: number, line: Line): [text: string, role: Role] {
  const { flags, marks } = line;
  const width = edit.prefixWidth;
  const kind = kindOf(flags);
  const name = marks?.label ?? marks?.tag;
  if (marks?.command !== undefined) return [marks.command, 'command'];
  if (flags & Flag.excluded) return ['-'.repeat(width), 'excluded'];
  if (kind === 'top' || kind === 'bottom') return ['*'.repeat(width), 'banner'];
  if (name !== undefined) return [name, 'label'];
  if (flags & Flag.unused) return ["'".repeat(width), 'flag'];
  if (kind === 'file' && edit.fileAt(index).modified) return ['=FILE*'.padStart(width, '=').slice(-width), 'flag'];
  const flag =
    (marks?.noteLetter === undefined ? SPECIAL_FLAGS[kind] : noteFlag(marks.noteLetter, width)) ??
    (flags & Flag.error ? '==ERR>' : flags & Flag.changed ? '==CHG>' : undefined) ??
    (isPageStart(edit, index, line) ? '=PAGE>' : undefined);
  if (flag !== undefined) return [flag.padStart(width, '=').slice(-width), 'flag'];
  return [dialectLookOf(edit)?.numberOf?.(line) ?? String(edit.lines.numberOf(index)).padStart(width, '0'), 'number'];
}
