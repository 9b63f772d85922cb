// The options for reading commands, for the screen and for the file.

import { rowsAboveRuler, rulerOf, rulerPlaceOf } from '../../../screen/ruler';
import { HEADER_ROWS } from '../../../session/edit-session';
import { trimBlanks } from '../../../text/columns';
import { stopsOfLine, tabsLineOf } from '../../../commands/text/tab-characters';
import { LAST_TAB, shortForm, type Reader } from '../../reader';
import { abbreviates, keyword, type Call } from '../command';
import { currentRow, rowNamed } from '../following';
import { readText } from '../strings';
import { last, onOff, readOnOff, type Option, type Value } from './option';
import { characterSwitch } from './searching';

function readRow(operands: Reader): string | undefined {
  return operands.take(/^(M([+-]\d{1,4})?|[+-]?\d{1,4})/i)?.[0].toUpperCase();
}

function synonymValues({ state: { synonyms, settings }, operands }: Call): Value[] {
  const typed = operands.take(/^\S+/)?.[0];
  if (typed === undefined) return [onOff(settings.synonyms)];
  const all = Array.from(synonyms, ([name, meaning]) => ({
    name,
    values: [name.toUpperCase(), shortForm(name).length, meaning],
  }));
  if (typed === '*') return all.map(({ values }) => values.join(' '));
  const found = all.find(({ name }) => abbreviates(typed, name));
  return found ? [...found.values, ''] : [];
}

const synonym: Option = {
  name: 'SYNonym',
  set({ state, operands }) {
    if (operands.sees(/^(ON|OFF) *$/i)) return void (state.settings.synonyms = readOnOff(operands));
    const name =
      operands.take(/^[a-z]+(?= )/i)?.[0].toUpperCase() ?? operands.lacks('a name of letters, and a command');
    const shortest = operands.sees(/^\d+ +\S/) ? operands.positive('a length', name.length) : name.length;
    const meaning = operands.rest.trim() || operands.lacks('a command');
    for (const known of state.synonyms.keys()) if (known.toUpperCase() === name) state.synonyms.delete(known);
    state.synonyms.set(name.slice(0, shortest) + name.slice(shortest).toLowerCase(), meaning);
  },
  values: synonymValues,
};

const tabs: Option = {
  name: 'TABS',
  set({ edit: { profile }, operands }) {
    if (operands.sees(/^O/i)) return profile.change({ tabs: last(operands, readOnOff(operands)) });
    if (keyword(operands, 'INCR')) {
      const step = last(operands, operands.positive('a number of columns', LAST_TAB));
      return profile.change({ tabsLine: tabsLineOf([1], step) });
    }
    const columns = [operands.positive('a column', LAST_TAB)];
    while (!operands.ended) columns.push(operands.positive('a column', LAST_TAB));
    return profile.change({ tabsLine: tabsLineOf(columns) });
  },
  values: ({ edit: { options } }) => [onOff(options.tabs), stopsOfLine(options.tabsLine).join(' ')],
};

/** DEFINE and MODIFY put the command on the command line, to be typed over. */
const mask: Option = {
  name: 'MASK',
  async set({ state, edit, operands }) {
    const how = keyword(operands, 'Define', 'Immed', 'Modify') ?? operands.lacks('DEFINE, IMMED or MODIFY');
    if (how === 'IMMED') return edit.profile.change({ maskLine: trimBlanks(readText(state, operands)) });
    operands.end();
    edit.commandLine = `SET MASK IMMED ${how === 'MODIFY' ? edit.options.maskLine : rulerOf(edit).slice(0, 40)}`;
  },
  values: ({ edit }) => [edit.options.maskLine],
};

export const SESSION_OPTIONS: readonly Option[] = [
  characterSwitch('LINENd', 'linend', 'separator'),
  synonym,
  {
    name: 'MSGMode',
    set({ state: { settings }, operands }) {
      const [on, length] = last(operands, [readOnOff(operands), keyword(operands, 'Long', 'Short')] as const);
      [settings.messages, settings.shortMessages] = [on, length ? length === 'SHORT' : settings.shortMessages];
    },
    values: ({ state: { settings } }) => [onOff(settings.messages), settings.shortMessages ? 'SHORT' : 'LONG'],
  },
  {
    name: 'CURLine',
    set({ state, operands }) {
      keyword(operands, 'ON');
      state.settings.curline = last(operands, readRow(operands) ?? operands.lacks('a row, such as M, M-5, 7 or -3'));
      state.moved = true;
    },
    values: ({ state, edit }) => [
      state.settings.curline,
      HEADER_ROWS + currentRow(state) + (currentRow(state) >= rowsAboveRuler(edit) ? 2 : 1),
      state.atEdge ? '' : edit.lines.text(state.current),
    ],
  },
  {
    name: 'SCALe',
    set({ state, edit, operands }) {
      const [cols, row] = last(operands, [readOnOff(operands), readRow(operands)] as const);
      if (row !== undefined) [state.settings.scale, state.moved] = [row, true];
      rulerPlaceOf(edit).row = () => rowNamed(edit, state.settings.scale);
      return edit.profile.change({ cols });
    },
    values: ({ state: { settings }, edit }) => [
      onOff(edit.options.cols),
      settings.scale,
      HEADER_ROWS + 1 + (edit.options.cols ? rowsAboveRuler(edit) : Math.max(0, rowNamed(edit, settings.scale))),
    ],
  },
  tabs,
  mask,
  {
    name: 'FName',
    set: ({ state, operands }) =>
      void (state.settings.fileName = last(operands, operands.fileName() ?? operands.lacks('a name'))),
    values: ({ state, edit }) => [state.settings.fileName ?? edit.title],
  },
];
