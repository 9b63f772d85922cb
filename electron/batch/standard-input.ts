import { EditSession } from '../../shared/session/edit-session';
import { decodeLines, encodeLines, savingSettings } from '../../shared/session/file-origin';
import { info } from '../../shared/session/message';
import type { Origin } from '../../shared/session/origin';
import type { Workspace } from '../../shared/session/workspace';

/** Opens a tab on standard input. Returns what gives the result: the tab's text or, after CANCEL, what was last saved. */
export async function openStandardInput(
  workspace: Workspace,
  bytes: Uint8Array,
  profileName = '',
): Promise<() => Promise<readonly Uint8Array[]>> {
  const profile = await workspace.profiles.named(profileName);
  const { lines, format, notices } = await decodeLines(workspace, bytes, profile.values);
  workspace.notices.push(...notices);
  let saved: readonly Uint8Array[] = [bytes];
  const origin: Origin = {
    title: 'standard input',
    format,
    savesAtEnd: true,
    async save(text, values) {
      saved = await encodeLines(workspace, text, this.format, savingSettings(this.format, values));
      return info('Saved for standard output');
    },
    async reread(values) {
      const text = await decodeLines(workspace, saved.length === 1 ? saved[0]! : Buffer.concat(saved), values);
      return { ...text, origin: { ...this, format: text.format } };
    },
  };
  const edit = new EditSession(workspace, origin, profile, lines);
  await workspace.add(edit);
  return async () =>
    workspace.tabs.includes(edit) ? encodeLines(workspace, edit.lines, edit.origin.format, edit.options) : saved;
}
