import { decodeLines, type DecodedText } from './file-origin';
import { Refusal } from './message';
import type { Profile } from './profile';
import { similarName } from './similar-name';
import type { Workspace } from './workspace';

/** Reads a file as its own profile says, for a use that will not save it. */
export async function readByProfile(
  workspace: Workspace,
  path: string,
): Promise<DecodedText & { readonly profile: Profile }> {
  const content = await workspace.host.readFile(path);
  if (!content) throw new Refusal(`${path} does not exist${await similarName(workspace, path)}`);
  const profile = await workspace.profiles.forFile(path);
  return { ...(await decodeLines(workspace, content.bytes, profile.values)), profile };
}
