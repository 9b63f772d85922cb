import { Refusal } from './message';
import type { Workspace } from './workspace';

/** Before a file is written: makes its folder, if that is missing and the user agrees. Rejects if it stays missing. */
export async function requireFolderOf({ host, paths }: Workspace, path: string): Promise<void> {
  const folder = paths.folder(path);
  // The write will tell what is wrong with a folder that can't be looked at.
  if (await host.fileInfo(folder).catch(() => true)) return;
  const answer = await host.ask({
    text: `The folder ${folder} does not exist.`,
    detail: `${paths.name(path)} is to be written there.`,
    choices: ['Make the folder', 'Keep editing'],
    inScript: 'make it first',
  });
  if (answer === 'Keep editing') throw new Refusal(`The folder ${folder} does not exist, so nothing was written`);
  await host.makeFolder(folder);
}
