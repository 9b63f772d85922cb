// The tabs that were open at EXIT, to open them again at the next start.

import * as z from 'zod/mini';
import { MultiEdit } from '../../multi-edit/multi-edit';
import { openMultiEdit } from '../../multi-edit/open';
import type { EditSession } from '../../session/edit-session';
import { oneOf, onOff } from '../../session/fields';
import { messageOf, Refusal } from '../../session/message';
import { openFile, READ_ONLY } from '../../session/opening';
import { Stored } from '../../session/stored';
import type { Tab } from '../../session/tab';
import type { Workspace } from '../../session/workspace';

const tabSchema = z.object({
  paths: z.array(z.string()),
  multiEdit: onOff(false),
  mode: oneOf('edit', 'view', 'browse'),
  /** Only one that the user chose. */
  profile: z.optional(z.string()),
  active: onOff(false),
});

type LastTab = z.infer<typeof tabSchema>;

const FORMAT = { version: 1, schema: z.object({ tabs: z._default(z.array(tabSchema), []) }) };

async function describe({ profiles, active }: Workspace, edit: EditSession): Promise<LastTab> {
  const { path, modeName } = edit.origin;
  const usual = path === undefined || (await profiles.forFile(path)).name === edit.profile.name;
  return {
    paths: edit.files.flatMap(({ origin }) => origin.path ?? []),
    multiEdit: edit instanceof MultiEdit,
    mode: modeName === READ_ONLY ? 'edit' : edit.mode,
    profile: usual ? undefined : edit.profile.name,
    active: edit === active,
  };
}

async function reopen(workspace: Workspace, { paths, multiEdit, mode, profile }: LastTab): Promise<void> {
  const [path = ''] = paths;
  if (!multiEdit && !(await workspace.host.fileInfo(path))) throw new Refusal(`${path} is no longer there`);
  const message = await (multiEdit ? openMultiEdit(workspace, paths) : openFile(workspace, path, { mode, profile }));
  if (message?.severity === 'warning') workspace.notices.push(message.text);
}

async function reopenAll(workspace: Workspace, tabs: readonly LastTab[]): Promise<void> {
  let active: Tab | undefined;
  for (const tab of tabs) {
    await reopen(workspace, tab).catch((error: unknown) => workspace.notices.push(messageOf(error).text));
    if (tab.active) active = workspace.active;
  }
  if (tabs.length > 0) workspace.active = active ?? workspace.tabs[0] ?? workspace.active;
}

/** The list is used once, so that a second window does not open the same files, and a file that hangs does so once. */
export function lastTabs({ reopens }: { readonly reopens: boolean }): (workspace: Workspace) => Promise<void> {
  return async (workspace) => {
    const stored = await Stored.open(workspace.storage, ['last-tabs.json'], FORMAT);
    const keep = (tabs: LastTab[]): Promise<unknown> =>
      stored.replace({ tabs }).catch((error: unknown) => workspace.notices.push(messageOf(error).text));
    workspace.hooks.exiting.push(async ({ reopen: wanted }) => {
      const sessions = wanted && workspace.settings.reopenTabs ? workspace.sessions : [];
      const tabs = await Promise.all(sessions.map((edit) => describe(workspace, edit)));
      await keep(tabs.filter(({ paths }) => paths.length > 0));
    });
    const waiting = reopens && workspace.settings.reopenTabs ? [...stored.value.tabs] : [];
    if (waiting.length > 0) await keep([]);
    // The first input comes once every feature has its hooks in place.
    workspace.hooks.settled.push(() => reopenAll(workspace, waiting.splice(0)));
  };
}
