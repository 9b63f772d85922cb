import type { Mode } from '../../session/edit-session';
import { Refusal } from '../../session/message';
import { anywhere, type PrimaryCommand } from '../command';
import { namedOrChosen } from '../files/file-name';
import { name } from '../grammar/operands';

function opener(command: string, mode: Mode): PrimaryCommand {
  return anywhere({
    name: command,
    summary: `Open a file in a window of its own, to ${mode} it`,
    example: `${command} payroll.jcl`,
    operands: { file: name('file') },
    async run({ workspace, operands: { file } }) {
      const { host } = workspace;
      const path = await namedOrChosen(workspace, file, 'Open in another window');
      if (path === undefined) return;
      if (mode !== 'edit' && !(await host.fileInfo(path))) throw new Refusal(`${path} does not exist`);
      await host.openWindow(path, mode);
    },
  });
}

export const WINDOW_OPENERS = [opener('OPEN', 'edit'), opener('OPENB', 'browse'), opener('OPENV', 'view')];
