import type { FileFormat } from '../codec/format';
import type { EditSession } from './edit-session';
import { FileOrigin } from './file-origin';
import { info, plural, Refusal, type Message } from './message';
import { READ_ONLY, warningOf } from './opening';
import type { Reading } from './origin';
import { runHook, type Workspace } from './workspace';

/** Whether the same bytes give the same lines in both. */
export function readAlike(a: FileFormat, b: FileFormat): boolean {
  const sameFraming = JSON.stringify(a.framing) === JSON.stringify(b.framing);
  return a.encoding === b.encoding && sameFraming && a.settings.xtabs === b.settings.xtabs;
}

/** A file's permissions may have changed since it was opened. */
async function followPermissions({ host }: Workspace, edit: EditSession, wasBarred: boolean): Promise<void> {
  const { origin } = edit;
  if (!(origin instanceof FileOrigin) || (edit.readOnly && !wasBarred)) return;
  const barred = (await host.fileInfo(origin.path))?.writable === false;
  edit.mode = barred ? 'view' : 'edit';
  origin.modeName = barred ? READ_ONLY : undefined;
}

/** Gives a tab a text that was read again. True if that dropped unsaved changes which UNDO can bring back. */
export async function showReading(
  workspace: Workspace,
  edit: EditSession,
  { origin, lines }: Reading,
): Promise<boolean> {
  const { buffer, view, history, origin: old } = edit;
  const undoable = edit.modified && readAlike(old.format, origin.format) && edit.options.undoLevels !== 0;
  const { top, cursor } = view;
  edit.checkpoint();
  buffer.splice(buffer.body, lines);
  [view.top, view.cursor] = [Math.min(top, lines.count), cursor];
  edit.origin = origin;
  edit.highlight = edit.selection = edit.lastSelected = undefined;
  edit.markSaved();
  await followPermissions(workspace, edit, old.modeName === READ_ONLY);
  // A refusal from here on would put back lines that no longer belong to the origin.
  if (workspace.tabs.includes(edit))
    await runHook(workspace.hooks.opened, edit).catch((error: Error) => workspace.notices.push(error.message));
  if (undoable) edit.checkpoint();
  else history.clear();
  return undoable;
}

/** Reads a tab's file again, without asking about unsaved changes. */
export async function reloadSession(workspace: Workspace, edit: EditSession): Promise<Message> {
  const reading = await edit.origin.reread?.(edit.options);
  if (!reading) throw new Refusal(`${edit.detail} does not exist, so it can't be read again`);
  const undoable = await showReading(workspace, edit, reading);
  const done = `Reloaded ${edit.title}, ${plural(reading.lines.dataCount, 'line')}`;
  return warningOf(reading.notices) ?? info(`${done}${undoable ? '; UNDO brings back your changes' : ''}`);
}
