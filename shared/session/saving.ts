import { UnfitLinesError } from '../codec/writer';
import type { EditSession } from './edit-session';
import { FileOrigin } from './file-origin';
import { Refusal, type Message } from './message';
import type { Origin } from './origin';
import { runHook, type Workspace } from './workspace';

async function chooseOrigin(workspace: Workspace, edit: EditSession): Promise<Origin> {
  const inScript = 'give it a name with SAVEAS';
  const path = await workspace.host.chooseFile({
    purpose: 'save',
    title: 'Save as',
    folder: workspace.folder,
    inScript,
  });
  if (path === undefined) throw new Refusal('Not saved');
  return new FileOrigin(workspace, path, edit.origin.format);
}

/** Rejects when the text was not saved, and the session is then still modified. */
export async function saveSession(workspace: Workspace, edit: EditSession): Promise<Message | undefined> {
  if (edit.readOnly) throw new Refusal(`${edit.title} is open read-only; SAVEAS, CREATE or REPLACE can write its text`);
  const origin = edit.origin.save ? edit.origin : await chooseOrigin(workspace, edit);
  const { lines, dataStamp } = edit.buffer.revision;
  const message = await origin.save?.(lines, edit.options).catch((error: unknown) => {
    if (error instanceof UnfitLinesError)
      edit.view.jumpTo({ area: 'text', line: lines.indexOfNumber(error.firstLine), column: 1 });
    throw error;
  });
  edit.origin = origin;
  edit.markSaved(dataStamp);
  await runHook(workspace.hooks.saved, edit);
  return message;
}

/** What END does with unsaved changes, as AUTOSAVE and the user say. Rejects if the tab must stay open. */
export async function settleChanges(workspace: Workspace, edit: EditSession): Promise<Message | undefined> {
  const { autosave, promptAtEnd } = edit.options;
  if (!edit.modified) return undefined;
  if (edit.origin.savesAtEnd) return saveSession(workspace, edit);
  if (!promptAtEnd) return autosave && !edit.readOnly ? saveSession(workspace, edit) : undefined;
  workspace.active = edit;
  workspace.repaint();
  const answer = await workspace.host.ask({
    text: edit.readOnly ? `${edit.title} is read-only. Discard the changes?` : `Save the changes to ${edit.title}?`,
    detail: edit.origin.path,
    choices: [...(edit.readOnly ? [] : ['Save']), 'Discard', 'Keep editing'],
    inScript: 'use SAVE before END, or CANCEL instead',
  });
  if (answer === 'Keep editing') throw new Refusal(`${edit.title} stays open`);
  return answer === 'Save' ? saveSession(workspace, edit) : undefined;
}
