// The operand that names a file to open or to read.

import { readClipboard } from '../../session/clipboard';
import { Refusal } from '../../session/message';
import type { Workspace } from '../../session/workspace';
import type { Token } from '../grammar/tokens';

/** Without a name the user chooses the file. Undefined when that is cancelled. */
export function namedOrChosen(
  workspace: Workspace,
  name: string | undefined,
  title: string,
): Promise<string | undefined> {
  const { host, folder } = workspace;
  return name === undefined
    ? host.chooseFile({ purpose: 'open', title, folder, inScript: 'name the file' })
    : workspace.resolve(name);
}

/** As `namedOrChosen`, where `*` stands for the name in the clipboard. */
export async function pathToOpen(
  workspace: Workspace,
  token: Token | undefined,
  title: string,
): Promise<string | undefined> {
  if (token?.text === '') throw new Refusal(`${token.raw} does not stand for one file name`);
  if (token?.word !== '*') return namedOrChosen(workspace, token?.text, title);
  const name = (await readClipboard(workspace)).trim().replace(/^"(.*)"$/, '$1');
  if (name === '' || /[\r\n]/.test(name)) throw new Refusal('The clipboard does not hold the name of one file');
  return workspace.resolve(name);
}
