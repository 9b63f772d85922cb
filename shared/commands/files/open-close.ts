import { EditSession } from '../../session/edit-session';
import { Refusal, type Message } from '../../session/message';
import { openFile } from '../../session/opening';
import { saveSession, settleChanges } from '../../session/saving';
import type { Tab } from '../../session/tab';
import type { Workspace } from '../../session/workspace';
import { anywhere, primary } from '../command';
import { convert, flag, keyword, Stage, strings, type Operand } from '../grammar/operands';

/** `.COBOL` names a profile. Alone it is a file, such as `.profile`. */
const profileName: Operand<string | undefined> = {
  syntax: '[.profile]',
  stage: Stage.reference,
  take: (pool) =>
    pool.take((token) => token !== pool.tokens[0] && /^\.[^./\\]+$/.test(token.word ?? ''), 1)[0]?.text.slice(1),
};

const edit = anywhere({
  name: 'EDIT',
  aliases: ['E', 'ED'],
  summary: 'Open a file in a new tab; * takes its name from the clipboard',
  example: 'EDIT payroll.jcl',
  operands: { file: convert(strings('[file | *]', 1), ([token]) => token), fresh: flag('NEW'), profile: profileName },
  async run({ workspace, operands: { file, fresh, profile } }) {
    const { host, folder, profiles } = workspace;
    if (fresh && file) throw new Refusal(`EDIT can't take both NEW and ${file.raw}`);
    if (fresh) return workspace.add(workspace.emptySession(await profiles.named(profile ?? '')));
    const name = file?.word === '*' ? (await host.readClipboard()).trim() : file?.text;
    const chosen =
      name ?? (await host.chooseFile({ purpose: 'open', title: 'Edit', folder, inScript: 'name the file' }));
    return chosen === undefined ? undefined : openFile(workspace, await workspace.resolve(chosen), { profile });
  },
});

const save = primary({
  name: 'SAVE',
  aliases: ['SAV'],
  summary: 'Write the text to its file',
  example: 'SAVE',
  operands: {},
  run: ({ workspace, edit }) => saveSession(workspace, edit),
});

async function endTab(workspace: Workspace, tab: Tab): Promise<Message | undefined> {
  const message = tab instanceof EditSession ? await settleChanges(workspace, tab) : undefined;
  await workspace.close(tab);
  return message;
}

const end = primary({
  name: 'END',
  summary: 'Close the tab, saving its changes as AUTOSAVE says',
  example: 'END',
  operands: {},
  run: ({ workspace, edit }) => endTab(workspace, edit),
});

const cancel = primary({
  name: 'CANCEL',
  aliases: ['CAN'],
  summary: 'Close the tab and discard its unsaved changes',
  example: 'CANCEL',
  operands: {},
  timing: 'first',
  run: ({ workspace, edit }) => workspace.close(edit),
});

const exit = anywhere({
  name: 'EXIT',
  aliases: ['=X'],
  summary: 'END or CANCEL every tab, and leave the editor',
  example: 'EXIT',
  operands: { how: keyword('END', 'CANCEL CAN') },
  timing: 'first',
  async run({ workspace, operands: { how } }) {
    for (const tab of workspace.tabs.slice()) await (how === 'CANCEL' ? workspace.close(tab) : endTab(workspace, tab));
  },
});

export const OPENING_AND_CLOSING = [edit, save, end, cancel, exit];
