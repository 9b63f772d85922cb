// The statements about the file, other files and clipboards.

import { attached } from '../../session/attached';
import { Refusal } from '../../session/message';
import { openFile } from '../../session/opening';
import { saveSession } from '../../session/saving';
import { Failed } from '../return-codes';
import { readLines } from '../text-files';
import { memberName, pathOfMember } from '../tso/data-sets';
import { failingWith } from './control';
import type { Editing } from './editing';
import {
  asColumn,
  editorOperands,
  isPointer,
  lineOf,
  wordsOf,
  type Call,
  type Statement,
  type Statements,
  type Word,
} from './statement';

function quotedName(path: string): string {
  const quote = ['"', "'", '`'].find((it) => !path.includes(it));
  if (quote === undefined) throw new Refusal(`${path} has every kind of quote in its name`);
  return quote + path + quote;
}

/** The file that the first operand names, and the other operands. */
async function namedFile({ macro, name, operands }: Call): Promise<[path: string, rest: Word[]]> {
  const words = wordsOf(operands);
  const file = words.find(({ word }) => !/^(AFTER|AFT|BEFORE|BEF|\d+|\.[A-Z]+)$/.test(word ?? ''));
  if (!file) throw new Refusal(`${name} needs the name of a member or a file`);
  return [await pathOfMember(macro.run, file.text), words.filter((word) => word !== file)];
}

/** `AFTER n` or `BEFORE n` for the editor, and the operands that are left. */
function placeOf(call: Call, words: readonly Word[]): [place: string, rest: Word[]] {
  const at = words.findIndex(({ word }) => /^(AFTER|AFT|BEFORE|BEF)$/.test(word ?? ''));
  if (at < 0) return ['', [...words]];
  const place = `${words[at]?.word} .${lineOf(call, words[at + 1]?.raw, 0)}`;
  return [place, words.filter((_, i) => i !== at && i !== at + 1)];
}

async function copy(call: Call): Promise<number> {
  const { editing, macro, name } = call;
  const [path, words] = await namedFile(call);
  const [place, part] = placeOf(call, words);
  const { storage } = macro.run;
  if (!(await storage.host.fileInfo(path))) throw new Failed(12, `${path} does not exist`);
  if (name === 'MOVE' && (part.length > 0 || path === editing.edit.origin.path))
    throw new Refusal('MOVE takes the whole of another file');
  const [from, to] = part.map(({ raw }) => Number(raw));
  const length = to === undefined ? Infinity : ((await readLines(storage, path))?.length ?? 0);
  if (from !== undefined && from > length) throw new Failed(16, `${path} ends before line ${from}`);
  await editing.command('COPY', `${quotedName(path)} ${place} ${editorOperands(call, part)}`);
  // Until the lines are saved here the moved file is their only copy on the disk, so it goes where it can be had back.
  if (name === 'MOVE') await storage.host.trashFile(path).catch(() => storage.host.renameFile(path, `${path}.moved`));
  return to !== undefined && to > length ? 8 : 0;
}

function writing(command: 'CREATE' | 'REPLACE'): Statement {
  return {
    async run(call) {
      const [path, words] = await namedFile(call);
      const range = words.map(({ raw, word }) => (isPointer(word) ? `.${lineOf(call, raw)}` : raw));
      if (command === 'CREATE' && (await call.macro.run.storage.host.fileInfo(path))) return 8;
      await call.editing.command(command, [quotedName(path), ...range].join(' '));
      return 0;
    },
  };
}

/** IBM's name for the usual clipboard is no name here. */
const withoutDefault = (words: readonly Word[]): Word[] => words.filter(({ word }) => word !== 'DEFAULT');

const cuttingOf = attached((_editing: Editing) => ({ begun: false }));

/** A macro's CUT appends, but not to whatever another program has left on the desktop's clipboard. */
async function cut(call: Call): Promise<void> {
  const words = withoutDefault(wordsOf(call.operands));
  const operands = words.map(({ raw, word }) => (isPointer(word) ? `.${lineOf(call, raw)}` : raw));
  const said = words.some(({ word }) => /^(APPEND|REP|REPL|REPLACE)$/.test(word ?? ''));
  const named = words.some(({ word }) => !isPointer(word) && !/^N?X$/.test(word ?? ''));
  const how = said ? [] : [named || cuttingOf(call.editing).begun ? 'APPEND' : 'REPLACE'];
  cuttingOf(call.editing).begun ||= said || !named;
  await call.editing.command('CUT', [...operands, ...how].join(' ')).catch(failingWith(12));
}

async function paste(call: Call): Promise<void> {
  const [place, rest] = placeOf(call, withoutDefault(wordsOf(call.operands)));
  await call.editing.command('PASTE', `${place} ${editorOperands(call, rest)}`).catch(failingWith(12));
}

/** 4 when it made a file that was not there. */
async function save({ editing }: Call): Promise<number> {
  const { edit, context } = editing;
  const { path } = edit.origin;
  const isNew = path !== undefined && !(await context.workspace.host.fileInfo(path));
  editing.settle();
  await saveSession(context.workspace, edit).catch(failingWith(12));
  return isNew ? 4 : 0;
}

/** A macro's END saves without asking, as ISPF's does under AUTOSAVE ON. */
async function end(call: Call): Promise<number> {
  const { editing } = call;
  const { edit } = editing;
  editing.settle();
  const saves = edit.modified && !edit.readOnly && edit.options.autosave && edit.origin.path !== undefined;
  const rc = saves ? await save(call) : 0;
  await editing.command('END').catch(failingWith(12));
  return rc;
}

function opening(mode: 'edit' | 'view' | 'browse'): Statement {
  return {
    async run(call) {
      const [path] = await namedFile(call);
      const { workspace } = call.editing.context;
      call.editing.settle();
      await openFile(workspace, path, { mode }).catch(failingWith(12));
    },
  };
}

function library({ editing: { edit }, macro: { run } }: Call): string {
  return edit.origin.path === undefined ? run.folder : run.storage.paths.folder(edit.origin.path);
}

function recordFormat({ editing }: Call): string[] {
  const { recfm } = editing.edit.options;
  return [recfm === 'F' ? 'F' : 'V', ''];
}

export const FILES: Statements = {
  DATASET: { query: (call) => [library(call), library(call), '1'] },
  MEMBER: { query: ({ editing: { edit } }) => [edit.origin.path === undefined ? '' : memberName(edit.title)] },
  LRECL: { query: ({ editing }) => [asColumn(editing.recordLength)] },
  DATA_WIDTH: { query: ({ editing }) => [asColumn(editing.width)] },
  BLKSIZE: { query: ({ editing }) => [asColumn(editing.recordLength)] },
  RECFM: { query: recordFormat },
  // A file has no volume.
  VOLUME: { query: () => ['', '', ''] },
  SESSION: { query: ({ editing }) => [editing.edit.readOnly ? 'VIEW' : 'EDIT', '****'] },
  DATA_CHANGED: {
    query({ editing }) {
      editing.lines.flush();
      return [editing.edit.modified ? 'YES' : 'NO'];
    },
  },
  SAVE: { run: (call) => (call.editing.edit.readOnly ? 8 : save(call)) },
  END: { run: end },
  'CANCEL CAN': { run: ({ editing }) => editing.command('CANCEL').then(() => 0) },
  'COPY MOVE': { run: copy },
  'CREATE CRE': writing('CREATE'),
  'REPLACE REPL REP': writing('REPLACE'),
  CUT: { run: cut },
  PASTE: { run: paste },
  EDIT: opening('edit'),
  VIEW: opening('view'),
  BROWSE: opening('browse'),
};
