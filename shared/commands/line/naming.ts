// Labels and tags, typed in the line-command area.

import type { EditSession } from '../../session/edit-session';
import { Refusal } from '../../session/message';
import { Flag, isData } from '../../text/line';
import type { LineDraft } from '../../text/line-draft';
import { atLine } from './plan';

const NAMING = /^([.:])(\1*)(.*)$/su;
const NAME = /^\p{L}[\p{L}\d]{0,6}$/u;
const RESERVED = /^(\.Z(F|FIRST|L|LAST|CSR|FIND|LOC)|:Z(|F|NF|ALL))$/;

export function isNaming(typed: string): boolean {
  return typed.trim() === '' || NAMING.test(typed.trim());
}

/** Refuses a label or tag, given with its period or colon, that can't be put on a line. */
export function checkName(name: string): void {
  const what = name.startsWith('.') ? 'label' : 'tag';
  if (!NAME.test(name.slice(1)))
    throw new Refusal(`${name} can't be a ${what}: use a letter, then up to six letters or digits`);
  if (RESERVED.test(name)) throw new Refusal(`${name} is the editor's own ${what}, and can't be put on a line`);
}

/**
 * `.A` sets a label, `..A` toggles it and `.` clears it; a tag is the same with colons. Blanks clear the label, or else
 * the tag. `label` is one that may be set, and that must then leave the line which has it.
 */
export function readNaming(typed: string): { readonly label?: string; readonly apply: (line: LineDraft) => void } {
  const [, sigil, doubled, letters = ''] = NAMING.exec(typed.trim().toUpperCase()) ?? [];
  if (!sigil) return { apply: (line) => line.mark({ [line.marks?.label ? 'label' : 'tag']: undefined }) };
  const mark = sigil === '.' ? 'label' : 'tag';
  const name = letters ? sigil + letters : undefined;
  if (name) checkName(name);
  return {
    label: mark === 'label' ? name : undefined,
    apply(line) {
      if (!isData(line.flags)) throw new Refusal(`Only a data line can have a ${mark}`);
      line.mark({ [mark]: doubled && line.marks?.[mark] ? undefined : name });
    },
  };
}

export function applyNaming(edit: EditSession, index: number, typed: string): void {
  const { label, apply } = readNaming(typed);
  const holder = label === undefined ? undefined : edit.lines.indexOfLabel(label);
  edit.buffer.update(index, apply);
  if (holder !== undefined && holder !== index && edit.lines.marks(index)?.label === label) {
    edit.buffer.update(holder, (line) => line.mark({ label: undefined }));
  }
}

/** Takes the labels and tags out of the line-command areas. */
export function settleNames(edit: EditSession): void {
  for (const index of edit.lines.indexesWith(Flag.commanded)) {
    const command = edit.lines.marks(index)?.command ?? '';
    if (!isNaming(command)) continue;
    atLine(index, () => applyNaming(edit, index, command));
    edit.buffer.update(index, (line) => line.mark({ command: undefined }));
  }
}
