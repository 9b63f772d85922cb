import type { Encoding } from '../../codec/encoding';
import type { EditSession } from '../../session/edit-session';
import { loadEncoding } from '../../session/format-settings';
import { info, messageOf } from '../../session/message';
import type { Workspace } from '../../session/workspace';
import { primary } from '../command';
import { name } from '../grammar/operands';

async function encodingFor({ storage }: Workspace, collate: string): Promise<Encoding | undefined> {
  return /^(SOURCE|AUTO)$/i.test(collate) ? undefined : loadEncoding(storage, collate);
}

/** Keeps each tab to its profile's COLLATE, however that comes to change. */
export function followCollate(workspace: Workspace): void {
  const followed = new WeakMap<EditSession, string>();
  const follow = async (edit: EditSession): Promise<void> => {
    const { collate } = edit.options;
    if (followed.get(edit) === collate) return;
    followed.set(edit, collate);
    edit.collateAs = await encodingFor(workspace, collate).catch((error: unknown) => {
      workspace.notices.push(`The profile's COLLATE is not used: ${messageOf(error).text}`);
      return undefined;
    });
  };
  workspace.hooks.opened.push(follow);
  workspace.hooks.settled.push(async () => {
    for (const edit of workspace.sessions) await follow(edit);
  });
}

export const collate = primary({
  name: 'COLLATE',
  summary: "Have SORT, HEX and X'..' treat the text as if it were in another encoding; SOURCE is the file's own",
  example: 'COLLATE EBCDIC',
  operands: { encoding: name('encoding | SOURCE') },
  async run({ workspace, edit, operands: { encoding } }) {
    if (encoding !== undefined) {
      const wanted = await encodingFor(workspace, encoding);
      await edit.profile.change({ collate: wanted?.name ?? 'SOURCE' });
      edit.collateAs = wanted;
    }
    return info(`COLLATE is ${edit.collateAs?.name ?? `SOURCE, which is ${edit.collation.name}`}`);
  },
});
