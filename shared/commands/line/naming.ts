// Labels and tags, typed in the line-command area.

import type { EditSession } from '../../session/edit-session';
import { Refusal } from '../../session/message';
import { Flag, isData } from '../../text/line';
import { atLine } from './plan';

const NAMING = /^([.:])(\1?)(.*)$/su;
const NAME = /^\p{L}[\p{L}\d]{0,6}$/u;
const RESERVED = /^(\.Z(F|FIRST|L|LAST|CSR|FIND|LOC)|:Z(|F|NF|ALL))$/;

export function isNaming(typed: string): boolean {
  return NAMING.test(typed.trim());
}

/** Refuses a label or tag, given with its period or colon, that can't be put on a line. */
export function checkName(name: string): void {
  const what = name.startsWith('.') ? 'label' : 'tag';
  if (!NAME.test(name.slice(1)))
    throw new Refusal(`${name} can't be a ${what}: use a letter, then up to six letters or digits`);
  if (RESERVED.test(name)) throw new Refusal(`${name} is the editor's own ${what}, and can't be put on a line`);
}

/** `.A` sets a label, `..A` toggles it and `.` clears it; a tag is the same with colons. */
export function applyNaming({ buffer, lines }: EditSession, index: number, typed: string): void {
  const [, sigil = '', doubled, letters = ''] = NAMING.exec(typed.trim().toUpperCase()) ?? [];
  const mark = sigil === '.' ? 'label' : 'tag';
  if (!isData(lines.flags(index))) throw new Refusal(`Only a data line can have a ${mark}`);
  if (letters) checkName(sigil + letters);
  const name = !letters || (doubled && lines.marks(index)?.[mark]) ? undefined : sigil + letters;
  const holder = name && mark === 'label' ? lines.indexOfLabel(name) : undefined;
  if (holder !== undefined) buffer.update(holder, (line) => line.mark({ label: undefined }));
  buffer.update(index, (line) => line.mark({ [mark]: name }));
}

/** Takes the labels and tags out of the line-command areas. Blanking an area clears the one that it showed. */
export function settleNames(edit: EditSession): void {
  for (const index of edit.lines.indexesWith(Flag.commanded)) {
    const { command = '', label } = edit.lines.marks(index) ?? {};
    if (command.trim() === '') edit.buffer.update(index, (line) => line.mark({ [label ? 'label' : 'tag']: undefined }));
    else if (isNaming(command)) atLine(index, () => applyNaming(edit, index, command));
    else continue;
    edit.buffer.update(index, (line) => line.mark({ command: undefined }));
  }
}
