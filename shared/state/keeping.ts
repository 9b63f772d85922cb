// When STATE is read and written. Under STATE OFF the disk is never asked.

import { attached } from '../session/attached';
import { companionsOf } from '../session/companions';
import { EditSession } from '../session/edit-session';
import { messageOf, Refusal } from '../session/message';
import { Stopped } from '../session/work';
import type { Workspace } from '../session/workspace';
import { apply, gather, isBlank, type Content, type State } from './content';
import { digestOf } from './digest';
import { followRename, LaterVersionError, readState, setStateAside, stateCompanion, writeState } from './store';

const START_LABEL = '.START';

interface Ledger {
  /** Under STATE MOST, STATE DELETE was given for the file. */
  exempt: boolean;
  /** What is stored could not be read, so it must not be written over. */
  barred: boolean;
  /** The text that was last hashed, so that it is not hashed again. */
  digest?: { readonly dataStamp: number; readonly value: string };
  /** The path and the content that are stored. */
  stored?: string;
}

const ledgerOf = attached<EditSession, Ledger>(() => ({ exempt: false, barred: false }));

export function keepsState(edit: EditSession): boolean {
  const { state } = edit.options;
  if (state === 'OFF' || edit.origin.path === undefined || ledgerOf(edit).barred) return false;
  return state === 'ON' || (state === 'MOST' ? !ledgerOf(edit).exempt : edit.hasState);
}

/** STATE still fits a file that has only grown at its end, as a log does. */
async function requireFit(edit: EditSession, { lines: count, digest }: State): Promise<void> {
  const { lines, dataStamp } = edit.buffer.revision;
  if (count > lines.dataCount || digest !== (await digestOf(lines, count, edit.buffer.pace)))
    throw new Refusal('the file has changed since');
  if (count === lines.dataCount) ledgerOf(edit).digest = { dataStamp, value: digest };
}

async function applyStored(workspace: Workspace, edit: EditSession, path: string): Promise<State | undefined> {
  const state = await readState(workspace, path).catch((error: unknown) => {
    ledgerOf(edit).barred = error instanceof LaterVersionError || !(error instanceof Refusal);
    throw error;
  });
  ledgerOf(edit).exempt = state?.exempt ?? false;
  if (!state || state.exempt) return undefined;
  await requireFit(edit, state);
  await apply(edit, state);
  edit.hasState = true;
  edit.history.clear();
  return state;
}

/** Trouble with STATE never keeps a file from opening. */
export async function restoreState(workspace: Workspace, edit: EditSession): Promise<State | undefined> {
  const { path } = edit.origin;
  if (edit.options.state === 'OFF' || path === undefined) return undefined;
  const ledger = Object.assign(ledgerOf(edit), { barred: false, stored: undefined });
  edit.hasState = false;
  try {
    return await applyStored(workspace, edit, path);
  } catch (error) {
    ledger.barred ||= error instanceof Stopped;
    const aside = ledger.barred ? undefined : await setStateAside(workspace, path).catch(() => undefined);
    const kept = aside === undefined ? '' : `; it is kept as ${aside}`;
    workspace.notices.push(`The STATE of ${edit.title} is not used: ${messageOf(error).text}${kept}`);
    return undefined;
  }
}

/** Scrolls as START says. */
function position({ view, lines, options: { start } }: EditSession, state: State | undefined): void {
  if (start === 'LAST') view.showAtBottom(lines.count - 1);
  else if (state && start === 'PRIOR') {
    view.top = state.top > 0 && state.top <= lines.dataCount ? lines.indexOfNumber(state.top) : 0;
    view.left = state.left;
  } else if (state && start !== 'FIRST') view.top = lines.indexOfLabel(START_LABEL) ?? 0;
}

/** Under START NEW the last line gets .START, in place of any label that it has. */
function withStartAtEnd(content: Content): Content {
  const last = String(content.lines);
  const others = Object.entries(content.labels).filter(([label, line]) => label !== START_LABEL && line !== last);
  return content.lines === 0 ? content : { ...content, labels: { ...Object.fromEntries(others), [START_LABEL]: last } };
}

async function store(workspace: Workspace, edit: EditSession, path: string, content: Content): Promise<void> {
  const ledger = ledgerOf(edit);
  const { lines, dataStamp } = edit.buffer.revision;
  if (ledger.digest?.dataStamp !== dataStamp)
    ledger.digest = { dataStamp, value: await digestOf(lines, content.lines, workspace.work.paceToTheEnd) };
  const state = { digest: ledger.digest.value, ...content };
  const stored = JSON.stringify([path, state]);
  if (stored !== ledger.stored) await writeState(workspace, path, state);
  [ledger.stored, ledger.exempt, edit.hasState] = [stored, false, true];
}

/** With unsaved changes nothing is stored, since the STATE of the last save is the one that fits the file. */
export async function storeState(workspace: Workspace, edit: EditSession, { unlessBlank = false } = {}): Promise<void> {
  const { path } = edit.origin;
  if (path === undefined || !keepsState(edit) || edit.modified) return;
  const found = await gather(edit, workspace.work.paceToTheEnd);
  const content = edit.options.start === 'NEW' ? withStartAtEnd(found) : found;
  if (unlessBlank && !edit.hasState && isBlank(content)) return;
  try {
    if (await workspace.host.fileInfo(path)) await store(workspace, edit, path, content);
  } catch (error) {
    const { text } = messageOf(error);
    workspace.notices.push(
      error instanceof LaterVersionError ? text : `The STATE of ${edit.title} was not stored: ${text}`,
    );
  }
}

/** STATE CREATE. With unsaved changes it stores only that the file is to have STATE. */
export async function includeInState(workspace: Workspace, edit: EditSession, path: string): Promise<void> {
  if (!edit.modified) return store(workspace, edit, path, await gather(edit, edit.buffer.pace));
  if (!edit.hasState) await writeState(workspace, path, { digest: await digestOf(edit.lines, 0, edit.buffer.pace) });
  edit.hasState = true;
}

/** STATE DELETE. */
export async function exemptFromState(workspace: Workspace, edit: EditSession, path: string): Promise<void> {
  await writeState(workspace, path, { exempt: true });
  Object.assign(ledgerOf(edit), { exempt: true, stored: undefined });
  edit.hasState = false;
}

const wasOpened = new WeakSet<EditSession>();

export function keepState(workspace: Workspace): void {
  const { hooks, tabs } = workspace;
  companionsOf(workspace).push(stateCompanion(workspace));
  hooks.renamed.push(({ from, to }) => followRename(workspace, from, to));
  hooks.opened.push(async (edit) => {
    // A text that was recovered is not the file's.
    if (edit.modified || edit.origin.path === undefined) return;
    const state = await restoreState(workspace, edit);
    // After RELOAD the view stays where it was.
    if (!wasOpened.has(edit) || edit.options.start === 'NEW') position(edit, state);
    wasOpened.add(edit);
  });
  hooks.saved.push((edit) => storeState(workspace, edit, { unlessBlank: !tabs.includes(edit) }));
  hooks.closing.push((tab) => (tab instanceof EditSession ? storeState(workspace, tab) : undefined));
}
