// The commands that make file lists.

import { primary, primaryFor } from '../../commands/command';
import { flag, keyword, name, required, rest } from '../../commands/grammar/operands';
import { excerpt, info, plural, Refusal } from '../../session/message';
import { isFileRow } from '../entry';
import { fileListsOf } from '../file-lists';
import { unquoted } from '../line/command';
import { addToList } from '../line/listing';
import type { Request } from '../list-format';
import { isFileManager } from '../tab';
import { fileOf } from './going';

const favorite = primary({
  name: 'FAVORITE',
  aliases: ['FAV', 'FAVOURITE'],
  summary: 'Add the file to Favorite Files, or to a list of your own',
  example: 'FAVORITE payroll',
  operands: { list: rest('[list]') },
  run({ workspace, edit, operands: { list } }) {
    const files = edit.files.map((file) => fileOf(file, 'FAVORITE'));
    return addToList(
      workspace,
      unquoted(list),
      files,
      files.length === 1 ? excerpt(edit.title) : plural(files.length, 'file'),
    );
  },
});

const makeList = primaryFor(isFileManager, {
  name: 'MAKELIST',
  aliases: ['ML'],
  summary: 'Save the listed files as a file list; SYM saves their folders instead',
  example: 'MAKELIST payroll APPEND',
  operands: {
    list: required(name('list'), 'a name for the list'),
    symbolic: flag('SYM'),
    how: keyword('REPLACE REPL REP', 'APPEND'),
  },
  async run({ workspace, tab, operands: { list, symbolic, how } }) {
    const lists = fileListsOf(workspace);
    const path = await lists.named(list);
    const title = lists.titleOf(path);
    if (!how && (await lists.all()).includes(path))
      throw new Refusal(`The list ${title} exists; add REPLACE or APPEND`);
    await tab.load();
    const files = tab.browser.rows.filter((entry) => isFileRow(entry) && entry.path !== '');
    if (files.length === 0) throw new Refusal('There are no files to make a list of');
    const folders = new Set(files.map((file) => workspace.paths.folder(file.path)));
    const made: Request[] = symbolic
      ? Array.from(folders, (folder) => ({ path: workspace.paths.join(folder, ''), patterns: '*' }))
      : files.map((file) => ({ path: file.path, note: file.note }));
    const identity = (request: Request): string => `${request.path}|${request.patterns}`;
    const fresh = new Set(made.map(identity));
    await lists.change(path, (requests) => {
      const kept = how === 'APPEND' ? requests.filter((old) => !old.forgotten || !fresh.has(identity(old))) : [];
      const known = new Set(kept.map(identity));
      return kept.concat(made.filter((request) => !known.has(identity(request))));
    });
    return info(`Saved ${plural(made.length, symbolic ? 'folder' : 'file')} in the list ${title}`);
  },
});

export const LIST_COMMANDS = [favorite, makeList];
