// The process that is killed: the engine with the window's journals and watcher, on the real clock.
// node victim.cjs save|type|recover FOLDER

import { writeSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { batchHost } from '../../electron/batch/host';
import { describeEnvironment } from '../../electron/services/environment';
import { safekeepingCalls } from '../../electron/services/safekeeping';
import { Editor } from '../../shared/editor';
import { recoverFromCrashes } from '../../shared/recovery/recovery';
import { watchOpenFiles } from '../../shared/recovery/watching';
import type { EditSession } from '../../shared/session/edit-session';
import { lineOfKey } from './typing.mjs';

const [role, folder] = process.argv.slice(2);
const say = (text: string) => writeSync(1, `${text}\n`);

async function main() {
  const environment = describeEnvironment(join(folder, 'home'));
  const calls = safekeepingCalls(environment.home);
  const journals = await calls.openJournals();
  const safekeeping = { ...calls, openJournals: async () => journals, delay: setTimeout };
  let noteAsked = () => {};
  const asked = new Promise<void>((resolve) => (noteAsked = resolve));
  const ask = async () => (noteAsked(), 'Recover');
  const host = { ...batchHost(environment, () => {}), ask };
  const editor = await Editor.start(host, [watchOpenFiles(safekeeping), recoverFromCrashes(safekeeping)]);
  const enter = (text: string) => editor.send({ type: 'entry', text });
  await editor.send({ type: 'open', paths: [join(folder, 'data.txt')] });
  const edit = editor.workspace.active as EditSession;

  if (role === 'save') {
    await enter("CHANGE ALL 'OLD' 'NEW'");
    say('saving');
    await enter('SAVE');
    say('saved');
  } else if (role === 'type') {
    for (let key = 0; ; key++) {
      edit.view.jumpTo({ area: 'text', line: lineOfKey(key, edit.lines.dataCount) + 1, column: 1 });
      await editor.send({ type: 'text', text: '#' });
      say(String(Date.now()));
      if (key === 10) await enter('(Home)').then(() => enter('SAVE'));
      await setTimeout(40);
    }
  } else {
    if (journals.inherited.length > 0) await asked;
    await enter('SAVEALL COND');
    process.exit(0);
  }
}

void main();
