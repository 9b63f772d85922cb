import type { EditSession } from '../session/edit-session';
import { failure, info, messageOf, plural, warning, type Message } from '../session/message';
import { reloadSession } from '../session/reloading';
import { Stopped } from '../session/work';
import type { Workspace } from '../session/workspace';
import { firstFew } from './saving';

/** A file that can't be read keeps its lines, and does not keep the others from being read. */
export async function reloadFiles(workspace: Workspace, { files }: EditSession): Promise<Message> {
  const [troubles, remarks]: [string[], string[]] = [[], []];
  let reloaded = 0;
  for (const file of files) {
    try {
      await workspace.work.pace(reloaded / files.length);
      const { severity, text } = await reloadSession(workspace, file);
      if (severity === 'warning') remarks.push(`${file.title}: ${text}`);
      reloaded++;
    } catch (error) {
      if (error instanceof Stopped) {
        troubles.unshift('the rest, after Esc');
        break;
      }
      troubles.push(`${file.title}: ${messageOf(error).text}`);
    }
  }
  const done = `Reloaded ${plural(reloaded, 'file')}`;
  if (troubles.length > 0) return failure(`${done}, but not ${firstFew(troubles, '; nor ')}`);
  return remarks.length > 0 ? warning(`${done}. ${firstFew(remarks, '. ')}`) : info(done);
}
