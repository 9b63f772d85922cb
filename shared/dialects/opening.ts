import type { EditContext } from '../commands/command';
import { dialectOf } from '../commands/dialect';
import { EditSession } from '../session/edit-session';
import type { Message } from '../session/message';
import { openFile } from '../session/opening';

/** Goes to a file's tab. One that has to be opened takes this tab's dialect. */
export async function openInDialect(
  { workspace, shell, edit }: EditContext,
  name: string,
): Promise<Message | undefined> {
  const { sessions } = workspace;
  const message = await openFile(workspace, await workspace.resolve(name));
  const [{ active }, dialect] = [workspace, dialectOf(edit)];
  if (dialect && active instanceof EditSession && !sessions.includes(active))
    await shell.run(`DIALECT ${dialect.name}`);
  return message;
}
