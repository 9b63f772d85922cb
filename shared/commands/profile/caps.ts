import type { EditSession } from '../../session/edit-session';
import { info } from '../../session/message';
import type { Workspace } from '../../session/workspace';
import { primary } from '../command';
import { keyword } from '../grammar/operands';

/** A file conforms to upper case when it has capitals and no small letters. */
async function isUpperCase({ lines, buffer }: EditSession): Promise<boolean> {
  let capitals = false;
  for (const { chunk, start } of lines.chunks(buffer.body)) {
    if (/\p{Ll}/u.test(chunk.block.text)) return false;
    capitals ||= /\p{Lu}/u.test(chunk.block.text);
    await buffer.pace(start / lines.count);
  }
  return capitals;
}

/** Under CAPS AUTO each file is examined when it is opened. */
export function conformCaps({ hooks }: Workspace): void {
  hooks.opened.push(async (edit) => {
    if (edit.options.caps === 'AUTO') edit.autoCaps = await isUpperCase(edit);
  });
}

export const caps = primary({
  name: 'CAPS',
  summary: 'Put the lines that you type on in upper case; AUTO does so in files that have no small letters',
  example: 'CAPS ON',
  operands: { mode: keyword('ON', 'OFF', 'AUTO') },
  async run({ edit, operands: { mode = 'ON' } }) {
    // AUTO starts from the present state, and typed again it turns that over.
    if (mode === 'AUTO') edit.autoCaps = edit.capitalises !== (edit.options.caps === 'AUTO');
    await edit.profile.change({ caps: mode });
    return info(`CAPS is ${mode}${mode === 'AUTO' ? `, and ${edit.autoCaps ? 'on' : 'off'} for this file` : ''}`);
  },
});
