import { capitaliserOf, choiceOf, colouringOf } from '../../colour/colouring';
import type { EditSession } from '../../session/edit-session';
import { info, warning } from '../../session/message';
import type { Workspace } from '../../session/workspace';
import { isData } from '../../text/line';
import { primary } from '../command';
import { onOff } from '../grammar/operands';

/** Until the file is saved, AUTOCAPS changes only what the screen shows. */
export function capitaliseWhenSaving(workspace: Workspace): void {
  workspace.hooks.saving.push(async (edit) => {
    if (!edit.options.autocaps) return;
    await colouringOf(workspace).keepUp([edit]);
    const grammar = capitaliserOf(edit);
    if (!grammar) return;
    await edit.buffer.edit(edit.buffer.body, (line) => {
      if (isData(line.flags)) line.text = grammar.capitalise(line.text);
    });
  });
}

function obstacle(file: EditSession): string {
  const { autoFile } = choiceOf(file);
  if (!file.options.hiliteAuto) return 'HILITE AUTO is OFF';
  return autoFile ? `${autoFile.name} has no AUTOCAPS words` : `there is no auto/${file.profile.effective.name}.AUTO`;
}

export const autocaps = primary({
  name: 'AUTOCAPS',
  summary: "Show and save in upper case the keywords that the file's AUTO file marks",
  example: 'AUTOCAPS OFF',
  operands: { on: onOff },
  async run({ workspace, edit, operands: { on = true } }) {
    const file = edit.currentFile;
    await file.profile.change({ autocaps: on });
    const colouring = colouringOf(workspace);
    colouring.reconsider([file]);
    await colouring.keepUp([file]);
    if (on && !capitaliserOf(file)) return warning(`AUTOCAPS is ON, but does nothing while ${obstacle(file)}`);
    return info(`AUTOCAPS is ${on ? 'ON' : 'OFF'}`);
  },
});
