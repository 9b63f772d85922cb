import type { EditSession } from '../../session/edit-session';
import { info, plural, Refusal, warning, type Message } from '../../session/message';
import { nonTextTest } from '../../session/non-text';
import type { Workspace } from '../../session/workspace';
import { isSaved } from '../../text/line';
import type { LineDraft } from '../../text/line-draft';
import { largestNumber, numberIn, parseField, widthOf, withNumber, type SequenceField } from './field';
import { incrementFor, mendSequence } from './sequence';

/** `position` counts the lines that saving writes, from 0. Returns how many there were. */
async function eachLine({ buffer }: EditSession, visit: (line: LineDraft, position: number) => void): Promise<number> {
  let count = 0;
  await buffer.edit(buffer.body, (line) => isSaved(line.flags) && visit(line, count++));
  return count;
}

/** Numbers would ruin such a file. */
export function isNonText(workspace: Workspace, { origin: { path } }: EditSession): boolean {
  return path !== undefined && nonTextTest(workspace)(path);
}

export async function renumberLines(edit: EditSession, field: SequenceField): Promise<Message> {
  const increment = field.real ? 1 : incrementFor(edit.lines.dataCount, widthOf(field));
  const largest = largestNumber(field);
  const count = await eachLine(edit, (line, position) => {
    line.text = withNumber(line.text, field, ((position + 1) * increment) % (largest + 1));
  });
  const done = `Renumbered ${plural(count, 'line')}`;
  return count > largest ? warning(`${done}; the numbers start again after ${largest}`) : info(done);
}

export async function mendNumbers(edit: EditSession, field: SequenceField): Promise<Message> {
  if (field.real) return renumberLines(edit, field);
  const all = new Uint32Array(edit.lines.dataCount);
  const count = await eachLine(edit, (line, position) => (all[position] = numberIn(line.text, field)));
  if (count > largestNumber(field))
    throw new Refusal(`${count} lines can't have ascending numbers of ${widthOf(field)} digits`);
  const numbers = all.slice(0, count);
  mendSequence(numbers, incrementFor(count, widthOf(field)), largestNumber(field));
  let changed = 0;
  await eachLine(edit, (line, position) => {
    if (numbers[position] === all[position]) return;
    line.text = withNumber(line.text, field, numbers[position]);
    changed++;
  });
  return info(changed === 0 ? 'The sequence numbers are in order' : `Numbered ${plural(changed, 'line')}`);
}

export async function blankNumbers(edit: EditSession, field: SequenceField): Promise<Message> {
  const count = await eachLine(edit, (line) => (line.text = withNumber(line.text, field)));
  return info(`Unnumbered ${plural(count, 'line')}`);
}

/** Under AUTONUM ON a changed file is renumbered as it is saved. */
export function numberWhenSaving(workspace: Workspace): void {
  workspace.hooks.saving.push(async (edit) => {
    // Each file of a multi-edit comes here by itself.
    if (edit.isMultiEdit) return;
    if (!edit.options.autonum || !edit.modified || edit.origin.savesAtEnd || isNonText(workspace, edit)) return;
    const field = parseField(edit.options.numtype);
    const message = field && (await renumberLines(edit, field));
    if (message?.severity === 'warning') workspace.notices.push(message.text);
  });
}
