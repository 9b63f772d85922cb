import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dumpOf } from '../../electron/batch/dump';
import { batchHost } from '../../electron/batch/host';
import { describeEnvironment } from '../../electron/services/environment';
import { Editor, type Feature } from '../../shared/editor';
import type { Host } from '../../shared/host';
import { screenText } from '../../shared/screen/compose';
import type { EditSession } from '../../shared/session/edit-session';
import { formatLine, keystrokes } from '../conformance/case-format.mjs';
import { scratchFolder, writeFiles, type Files } from './folders';

interface Setup {
  /** The name of the file that is opened. */
  name?: string;
  /** More files. The home folder is `home/`. */
  files?: Files;
  /** Calls that replace the batch runner's, such as `ask`. */
  host?: Partial<Host>;
  features?: Feature[];
  /** The folder of an earlier editor, to start again where it was. */
  folder?: string;
}

/** An editor on a real file in a scratch folder, driven as a user would. Without `content`, no file is written. */
export async function editing(content: Files[string] | undefined, setup: Setup = {}) {
  const { name = 'case.txt', folder = scratchFolder() } = setup;
  writeFiles(folder, { ...(content === undefined ? {} : { [name]: content }), ...setup.files });
  let quit = false;
  const environment = { ...describeEnvironment(join(folder, 'home')), workingFolder: folder };
  const host = { ...batchHost(environment, () => (quit = true)), ...setup.host };
  const editor = await Editor.start(host, setup.features);
  await editor.send({ type: 'open', paths: [join(folder, name)] });
  const dump = () => dumpOf(editor.workspace.active);
  return {
    editor,
    host,
    folder,
    /** Steps as the conformance cases write them: `> FIND x`, `@1 C || @3 A`, `key RFIND`, `keys [text]`, `at 2 5`. */
    async do(...steps: string[]) {
      for (const step of steps) await editor.send({ type: 'entry', text: keystrokes(step) });
    },
    /** Chords, through the keymap. */
    async press(...chords: string[]) {
      for (const chord of chords) await editor.send({ type: 'key', chord });
    },
    type: (text: string) => editor.send({ type: 'text', text }),
    read: (file = name) => readFileSync(join(folder, file), 'utf8'),
    bytes: (file = name) => readFileSync(join(folder, file)),
    get edit() {
      return editor.workspace.active as EditSession;
    },
    /** The text of every line. */
    get texts() {
      return dump().lines.map(({ text }) => text);
    },
    /** Every line with its marks, as the cases write them: `x .A|text|`. */
    get lines(): string[] {
      return dump().lines.map(formatLine);
    },
    get cursor() {
      return dump().cursor;
    },
    get message() {
      return dump().message;
    },
    get screen() {
      return screenText(editor.screen());
    },
    get status() {
      return Object.fromEntries(editor.screen().status.map((box) => [box.name, box.text]));
    },
    get tabs() {
      return editor.workspace.closable.map(({ title }) => title);
    },
    get quit() {
      return quit;
    },
  };
}
