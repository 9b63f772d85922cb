// What the user is asked when another program has changed an open file.

import { attached } from './attached';
import type { OutsideChange } from './disk-copy';
import type { EditSession } from './edit-session';
import { warning, type Message } from './message';
import { reloadSession } from './reloading';
import type { Settings } from './settings';
import type { Workspace } from './workspace';

type Step = () => Promise<Message | undefined>;

interface OutsidePolicy {
  /** What NOTIFY has set, for this run alone. */
  level?: Settings['notify'];
  /** What compares the active tab with its file, if anything does. */
  findComparison?: () => Promise<Step | undefined>;
}

export const outsidePolicy = attached<Workspace, OutsidePolicy>(() => ({}));

export function notifyLevel(workspace: Workspace): Settings['notify'] {
  return outsidePolicy(workspace).level ?? workspace.settings.notify;
}

/** Shows the tab that has this file, before a question about it. */
export function bringForward(workspace: Workspace, edit: EditSession): void {
  workspace.active = workspace.sessions.find((tab) => tab === edit || tab.files.includes(edit)) ?? workspace.active;
  workspace.repaint();
}

/** Brings the tab to the front, and gives the ways to see what the other program wrote, by the names of their buttons. */
export async function waysToSee(workspace: Workspace, edit: EditSession): Promise<Map<string, Step>> {
  bringForward(workspace, edit);
  const ways = new Map<string, Step>([['Reload', () => reloadSession(workspace, edit)]]);
  const compare = await outsidePolicy(workspace).findComparison?.();
  if (!compare) return ways;
  // The first is the default, and a typist's stray Enter should not take the text away.
  return new Map(edit.modified ? [['Compare', compare], ...ways] : [...ways, ['Compare', compare]]);
}

/** A text that no file holds counts as unsaved, so that END asks about it and a crash does not lose it. */
function keepText(edit: EditSession): void {
  if (!edit.readOnly) edit.markUnsaved();
}

export async function tellOfChange(
  workspace: Workspace,
  edit: EditSession,
  change: OutsideChange,
): Promise<Message | undefined> {
  const text = `${edit.title} was ${change} by another program`;
  if (change === 'deleted') {
    keepText(edit);
    return warning(`${text}; its tab keeps the text${edit.readOnly ? '' : ', and SAVE writes it again'}`);
  }
  const ways = await waysToSee(workspace, edit);
  const answer = await workspace.host.ask({
    text: `${text}.`,
    detail: edit.modified ? `${edit.detail} has unsaved changes here, which Reload replaces.` : edit.detail,
    choices: [...ways.keys(), 'Keep my text'],
    inScript: 'use RELOAD',
  });
  if (answer !== 'Reload') keepText(edit);
  return ways.get(answer)?.() ?? warning(`${text}; RELOAD reads it, and SAVE asks before it overwrites it`);
}
