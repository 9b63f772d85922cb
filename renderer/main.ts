import { EXIT_ENTRY, type Launch } from '../shared/bridge';
import { retrievalOf } from '../shared/commands/retrieval';
import { lastTabs } from '../shared/commands/tabs/last-tabs';
import { Editor } from '../shared/editor';
import { keepFileManager } from '../shared/file-manager/in-window';
import { isPlain } from '../shared/launch/request';
import { recoverFromCrashes } from '../shared/recovery/recovery';
import { watchOpenFiles } from '../shared/recovery/watching';
import { offerMonacoLanguages } from './colour/other-languages';
import { element } from './element';
import { showEditor } from './frame';
import { loadFont } from './grid/font';
import { onMainInput, remote } from './host/remote';
import { safekeeping } from './host/safekeeping';
import { windowHost } from './host/window-host';
import { listenToDrops } from './input/drop';
import { followStarts } from './launch';

function startEditor({ environment, request, apart }: Launch): Promise<Editor> {
  return Editor.start(windowHost(environment), [
    (workspace) => retrievalOf(workspace).persist(),
    // A side window must neither take the main one's tabs nor replace their list.
    ...(apart || request.clip ? [] : [lastTabs({ reopens: isPlain(request) })]),
    keepFileManager,
    offerMonacoLanguages,
    watchOpenFiles(safekeeping),
    recoverFromCrashes(safekeeping),
  ]);
}

async function start(): Promise<void> {
  const launched = remote('launch')();
  const [editor, { request }] = await Promise.all([launched.then(startEditor), launched, loadFont()]);
  showEditor(editor);
  void followStarts(editor, request);
  listenToDrops((input) => void editor.send(input));
  listenToMainProcess(editor);
  await remote('ready')();
}

function listenToMainProcess(editor: Editor): void {
  let exiting = false;
  onMainInput((input) => {
    if (input.type !== 'entry' || input.text !== EXIT_ENTRY) return void editor.send(input);
    // A second click on the close button must not ask again once the first question is cancelled.
    if (exiting) return;
    exiting = true;
    void editor.send(input).then(() => (exiting = false));
  });
}

start().catch((error: unknown) => {
  const text = `Greenbar could not start. ${String(error)}`;
  document.body.replaceChildren(element('p', { class: 'failure', role: 'alert' }, text));
});
