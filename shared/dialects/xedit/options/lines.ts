// The options that say which lines, and how much of them, commands work on.

import { applyNaming, checkName } from '../../../commands/line/naming';
import { Refusal } from '../../../session/message';
import { isSaved } from '../../../text/line';
import { count, keyword, NotFound, requireLine } from '../command';
import { levelOf, setDisplay, setLevel } from '../levels';
import { visitLines } from '../scope';
import { readStretch, readTarget, resolve } from '../targets';
import { last, onOff, readOnOff, starred, type Option } from './option';
import { readColumn, setZone } from './searching';

const point: Option = {
  name: 'Point',
  set({ state, edit, operands }) {
    const label = operands.take(/^\.\S+/)?.[0].toUpperCase() ?? operands.lacks('a name that starts with a period');
    checkName(label);
    if (!last(operands, keyword(operands, 'OFF'))) return applyNaming(edit, requireLine(state, 'POINT'), label);
    const holder = edit.lines.indexOfLabel(label);
    if (holder === undefined) throw new NotFound(`No line is named ${label}`);
    edit.buffer.update(holder, (line) => line.mark({ label: undefined }));
  },
  values({ state, edit }) {
    const label = edit.lines.marks(state.current)?.label;
    return label === undefined ? [] : [`${state.numberOf(state.current)} ${label}`];
  },
};

const range: Option = {
  name: 'RANge',
  async set(call) {
    const { state, edit, operands } = call;
    const [first, second] = last(operands, [readTarget(call), readTarget(call)] as const);
    const { top, bottom, current } = state;
    const end = edit.lines.count - 1;
    // The targets may lie outside the present range.
    state.setRange(0, end);
    state.current = current;
    try {
      const [from, to] = [await resolve(state, first), await resolve(state, second)];
      if (from > to || from === end || to === 0) throw new Refusal('The RANGE would hold no lines');
      state.setRange(Math.max(from - 1, 0), Math.min(to + 1, end));
      if (current < from && from > 0) state.current = from;
      else if (current > to) state.current = to;
    } catch (error) {
      state.setRange(top, bottom);
      throw error;
    }
  },
  values: ({ state, edit: { lines } }) => [lines.numberOf(state.top) + 1, lines.numberOf(state.bottom - 1)],
};

const select: Option = {
  name: 'SELect',
  async set(call) {
    const { state, operands } = call;
    const sign = operands.take(/^[+-]/)?.[0];
    const number = operands.number() ?? operands.lacks('a level');
    const { display } = state;
    await visitLines(state, await readStretch(call), (line) =>
      setLevel(display, line, sign ? Math.max(0, levelOf(display, line) + (sign === '+' ? number : -number)) : number),
    );
  },
  async values({ state: { display, current }, edit: { buffer, lines } }) {
    let highest = 0;
    await buffer.edit(
      buffer.body,
      (line) => isSaved(line.flags) && (highest = Math.max(highest, levelOf(display, line))),
    );
    return [levelOf(display, lines.line(current)), highest];
  },
};

const display: Option = {
  name: 'DISPlay',
  set({ state, operands }) {
    const low = operands.number() ?? operands.lacks('a level');
    const high = last(operands, count(operands)) ?? low;
    if (high < low) throw new Refusal(`DISPLAY needs the lower level first, not ${low} ${high}`);
    state.moved = true;
    return setDisplay(state, { low, high });
  },
  values: ({ state }) => [state.display.low, starred(state.display.high)],
};

const trunc: Option = {
  name: 'TRunc',
  async set(call) {
    const { state, edit, operands } = call;
    const column = last(operands, operands.ended ? Infinity : readColumn(call));
    const { left, right } = edit.bounds;
    if (column < left || (column < right && right < Infinity)) await setZone(call, left, column);
    state.settings.trunc = column;
  },
  values: ({ state }) => [starred(state.settings.trunc)],
};

export const LINE_OPTIONS: readonly Option[] = [
  point,
  range,
  select,
  display,
  {
    name: 'SCOPE',
    set({ state, operands }) {
      state.settings.scopeAll =
        last(operands, keyword(operands, 'Display', 'All') ?? operands.lacks('DISPLAY or ALL')) === 'ALL';
    },
    values: ({ state }) => [state.settings.scopeAll ? 'ALL' : 'DISPLAY'],
  },
  {
    name: 'SHADow',
    set({ state, edit, operands }) {
      edit.view.hide = !last(operands, readOnOff(operands));
      state.moved = true;
    },
    values: ({ edit }) => [onOff(!edit.view.hide)],
  },
  trunc,
  {
    name: 'SPILL',
    set({ state, operands }) {
      state.settings.spill = last(
        operands,
        keyword(operands, 'ON', 'OFF', 'WORD') ?? operands.lacks('ON, OFF or WORD'),
      );
    },
    values: ({ state }) => [state.settings.spill],
  },
];
