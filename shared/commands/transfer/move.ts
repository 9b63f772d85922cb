// MOVE is COPY, after which the file goes to the trash: but only once its lines are safe in a saved file.

import { attached } from '../../session/attached';
import type { EditSession } from '../../session/edit-session';
import { info, messageOf, Refusal } from '../../session/message';
import { sessionOn } from '../../session/opening';
import type { Workspace } from '../../session/workspace';
import { primary } from '../command';
import { copyIn, file, pathOfFile } from './copy';
import { findDestination, place } from './destination';

interface Moved {
  readonly path: string;
  /** The file's, when it was read. */
  readonly stamp: string | undefined;
  /** The text's, just after the MOVE. */
  readonly dataStamp: number;
}

const movedInto = attached((_edit: EditSession): { files: Moved[] } => ({ files: [] }));

/** A MOVE that UNDO or RELOAD has taken back leaves its file alone. */
function forgetUndone(edit: EditSession): void {
  const moved = movedInto(edit);
  moved.files = moved.files.filter(({ dataStamp }) => edit.modified && dataStamp <= edit.buffer.revision.dataStamp);
}

async function trash(workspace: Workspace, { path, stamp }: Moved): Promise<string> {
  const { host, paths } = workspace;
  const name = paths.name(path);
  if (sessionOn(workspace, path)) return `${name} is open in a tab, so it was not moved to the trash`;
  if ((await host.fileInfo(path))?.stamp !== stamp) return `${name} has changed since MOVE, so it was left alone`;
  return host.trashFile(path).then(
    () => `Moved ${name} to the trash`,
    (error: unknown) => `${name} could not be moved to the trash: ${messageOf(error).text}`,
  );
}

const installHooks = attached((workspace: Workspace) => {
  const { hooks, notices } = workspace;
  hooks.settled.push(({ sessions }) => sessions.forEach(forgetUndone));
  // A later command of the same Enter or macro would give the text a later stamp again.
  for (const hook of [hooks.undone, hooks.opened, hooks.saving]) hook.push(forgetUndone);
  hooks.saved.push(async (edit) => {
    for (const moved of movedInto(edit).files.splice(0)) notices.push(await trash(workspace, moved));
  });
});

export const move = primary({
  name: 'MOVE',
  summary: 'Put in the lines of another file, which goes to the trash when this one is next saved',
  example: 'MOVE jobcard.jcl BEFORE .ZFIRST',
  operands: { file, place },
  changesData: true,
  async run(context) {
    const { workspace, edit, operands } = context;
    if (edit.isMultiEdit) throw new Refusal('MOVE does not work in a multi-edit; use COPY');
    const deliver = findDestination(context, 'MOVE', operands.place);
    const path = await pathOfFile(workspace, operands.file, 'Move');
    const name = workspace.paths.name(path);
    if (sessionOn(workspace, path)) throw new Refusal(`${name} is open in a tab, so it can't be moved`);
    const stamp = (await workspace.host.fileInfo(path))?.stamp;
    const before = edit.buffer.revision.dataStamp;
    const message = await copyIn(context, path, deliver);
    const { dataStamp } = edit.buffer.revision;
    if (dataStamp === before) return message;
    installHooks(workspace);
    movedInto(edit).files.push({ path, stamp, dataStamp });
    return { ...info(`${message.text}, which goes to the trash when this file is saved`), severity: message.severity };
  },
});
