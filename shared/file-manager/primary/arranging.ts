// The commands that act on the listing as a whole.

import { primaryFor } from '../../commands/command';
import { keyword, keywords, rest } from '../../commands/grammar/operands';
import { excerpt, info, plural, Refusal, suggestion, warning } from '../../session/message';
import { variablesOf } from '../../session/variables';
import { isFileRow } from '../entry';
import { fileListsOf } from '../file-lists';
import { unquoted } from '../line/command';
import { runOn } from '../line/run';
import { parseForAll } from '../line/table';
import { patternTest } from '../patterns';
import { COLUMN_NAMES } from '../screen/columns';
import { orderedBy, SORT_KEYS } from '../sorting';
import { isFileManager } from '../tab';

const all = primaryFor(isFileManager, {
  name: 'ALL',
  summary: 'Run a line command on every listed file',
  example: 'ALL MEDIT',
  operands: { command: rest('line-command') },
  async run({ tab, operands }) {
    const typed = parseForAll(operands.command);
    await tab.load();
    const message = await runOn(tab.browser, typed, tab.browser.rows.filter(isFileRow));
    return tab.showPrompt() ?? message;
  },
});

const clickDefault = primaryFor(isFileManager, {
  name: 'DEFAULT',
  aliases: ['DEF'],
  summary: 'Choose the line command that a click on a name stands for',
  example: 'DEFAULT BROWSE',
  operands: { command: rest('[line-command]') },
  run({ tab: { browser }, operands }) {
    const { command, operand } = parseForAll(operands.command || 'SELECT', 'DEFAULT');
    if (operand !== '') throw new Refusal(`${excerpt(operand)} is not an operand of DEFAULT`);
    browser.clickCommand = command.name;
    return info(`A click on a name means ${command.name}`);
  },
});

const exclude = primaryFor(isFileManager, {
  name: 'EXCLUDE',
  aliases: ['X', 'EX', 'EXC', 'EXCLUDED'],
  summary: 'Hide the listed files whose names fit some patterns',
  example: "EXCLUDE '*.bak;*.tmp'",
  operands: { patterns: rest('patterns') },
  async run({ workspace, tab, operands }) {
    const patterns = unquoted(operands.patterns);
    if (patterns === '') throw new Refusal('EXCLUDE needs a pattern, such as *.bak');
    const fits = patternTest(patterns, variablesOf(workspace));
    await tab.load();
    const files = tab.browser.rows.filter((entry) => isFileRow(entry) && fits(workspace.paths.name(entry.name)));
    tab.browser.exclude(files);
    return files.length > 0
      ? info(`Excluded ${plural(files.length, 'file')}`)
      : warning(`No name fits ${excerpt(patterns)}`);
  },
});

const reset = primaryFor(isFileManager, {
  name: 'RESET',
  aliases: ['RES'],
  summary: 'Show excluded or forgotten files again; alone, it also clears the line commands',
  example: 'RESET FORGET',
  operands: { what: keywords('ALL', 'EXCLUDE X EX EXC EXCL EXCLUDED', 'FORGET F FOR FORGOT') },
  async run({ workspace, tab, operands: { what } }) {
    const { browser } = tab;
    const { source } = browser;
    const wants = (kind: (typeof what)[number]): boolean => what.includes(kind) || what.includes('ALL');
    if (what.length === 0 || wants('ALL')) tab.clearTyping();
    if (what.length === 0 || wants('EXCLUDE')) browser.showExcluded();
    if (!wants('FORGET') || source.kind !== 'list') return;
    await fileListsOf(workspace).change(source.path, (requests) =>
      requests.some(({ forgotten }) => forgotten)
        ? requests.map((request) => ({ ...request, forgotten: false }))
        : requests,
    );
    await browser.refresh();
  },
});

const sort = primaryFor(isFileManager, {
  name: 'SORT',
  summary: 'Order the listing by a column; DIR+, DIR- and DIR* put folders first, last or among the files',
  example: 'SORT DATE D',
  operands: { key: keyword(...SORT_KEYS), way: keyword('A', 'D'), place: keyword('DIR+', 'DIR-', 'DIR*') },
  async run({ tab, operands: { key, way, place } }) {
    await tab.load();
    const { order } = tab.browser;
    const chosen = key || !(way || place) ? orderedBy({ ...order, key: 'NONE' }, key ?? 'NAME') : order;
    const folders = place ? ({ 'DIR+': '+', 'DIR-': '-', 'DIR*': '*' } as const)[place] : order.folders;
    await tab.browser.sort({ ...chosen, folders, descending: way ? way === 'D' : chosen.descending });
  },
});

const columns = primaryFor(isFileManager, {
  name: 'COLUMNS',
  summary: `Choose the columns after the name, from ${COLUMN_NAMES.join(', ')}`,
  example: 'COLUMNS DATE SIZESHORT PERMISSIONS',
  operands: { names: rest('[column...]') },
  async run({ workspace, operands }) {
    const names = [...new Set(operands.names.toUpperCase().split(/[ ,]+/).filter(Boolean))];
    const wrong = names.find((name) => !COLUMN_NAMES.some((known) => known === name));
    if (wrong)
      throw new Refusal(
        `${excerpt(wrong)} is not a column${suggestion(wrong, COLUMN_NAMES) || `: they are ${COLUMN_NAMES.join(', ')}`}`,
      );
    if (names.length > 0) await workspace.storedSettings.change({ fileManagerColumns: names.join(',') });
    return info(`COLUMNS are ${workspace.settings.fileManagerColumns.replaceAll(',', ' ')}`);
  },
});

export const ARRANGING_COMMANDS = [all, clickDefault, exclude, reset, sort, columns];
