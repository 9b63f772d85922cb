import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { batchHost } from '../../../electron/batch/host';
import { describeEnvironment } from '../../../electron/services/environment';
import { Editor } from '../../../shared/editor';
import { obey } from '../../../shared/launch/obey';
import { PLAIN_START, type StartRequest } from '../../../shared/launch/request';
import { scratchFolder, writeFiles } from '../../support/folders';

/** An editor that a request has started, beside a.txt, which its file dialog chooses. */
async function started(request: (inFolder: (name: string) => string) => Partial<StartRequest>, settings?: string) {
  const folder = scratchFolder();
  const inFolder = (name: string) => join(folder, name);
  writeFiles(folder, { 'a.txt': 'text\n' });
  const state = { quit: false };
  const settingsFile = settings && inFolder(settings);
  const environment = { ...describeEnvironment(inFolder('home')), workingFolder: folder, settingsFile };
  const host = { ...batchHost(environment, () => (state.quit = true)), chooseFile: async () => inFolder('a.txt') };
  const editor = await Editor.start(host, [(workspace) => void (workspace.outlivesFiles = true)]);
  await obey(editor, { ...PLAIN_START, ...request(inFolder) }, true);
  const enter = (text: string) => editor.send({ type: 'entry', text });
  return { workspace: editor.workspace, state, enter, inFolder };
}

test('a file that is missing is reported, and the others open', async () => {
  const { workspace } = await started((at) => ({
    mode: 'browse',
    files: [{ path: at('gone') }, { path: at('a.txt') }],
  }));
  expect(workspace.active).toMatchObject({ title: 'a.txt', mode: 'browse' });
  expect(workspace.active.message?.text).toContain('gone does not exist');
});

test('a file gets the profile that is named for it', async () => {
  const { workspace } = await started((at) => ({ files: [{ path: at('a.txt'), profile: 'cobol' }] }));
  expect(workspace.sessions.map(({ profile }) => profile.name)).toEqual(['COBOL']);
});

test('-VIEW alone asks for the file', async () => {
  const { workspace } = await started(() => ({ mode: 'view' }));
  expect(workspace.sessions).toMatchObject([{ title: 'a.txt', mode: 'view' }]);
});

test('a window that -CLIP started ends with that tab, unless a file was opened in it', async () => {
  const alone = await started(() => ({ clip: true }));
  await alone.enter('END');
  expect(alone.state.quit).toBe(true);
  const used = await started(() => ({ clip: true }));
  for (const command of ['EDIT a.txt', 'END', 'END']) await used.enter(command);
  expect([used.state.quit, used.workspace.closable]).toEqual([false, []]);
});

test('-INIT says when its file is missing, and leaves one alone that holds no settings', async () => {
  expect((await started(() => ({}), 'none.json')).workspace.active.message?.text).toContain('does not exist yet');
  const { workspace, inFolder } = await started(() => ({}), 'a.txt');
  expect(workspace.active.message?.text).toContain('not a settings file');
  expect(readFileSync(inFolder('a.txt'), 'utf8')).toBe('text\n');
});
