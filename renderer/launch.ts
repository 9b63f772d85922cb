import type { Editor } from '../shared/editor';
import { obey } from '../shared/launch/obey';
import type { StartRequest } from '../shared/launch/request';
import { remote } from './host/remote';

/** Opens what the window was started for, and then what each later start passes on to it. */
export async function followStarts(editor: Editor, first: StartRequest): Promise<never> {
  await obey(editor, first, true);
  for (;;) await obey(editor, await remote('nextStart')(), false);
}
