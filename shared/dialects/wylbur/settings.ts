// SET and SHOW.

import type { Outcome } from '../../commands/command';
import { definitionLine } from '../../commands/line/definitions';
import { stopsOfLine, tabsLineOf } from '../../commands/text/tab-characters';
import { info, plural, Refusal } from '../../session/message';
import { Lines } from '../../text/lines';
import { LAST_TAB, type Reader } from '../reader';
import { nameOf } from './numbering';
import { readColumn, readStep, word } from './operands';
import type { Call, WylburCommand } from './state';

/** `10,20,30`, or `10+10*3` for column 10 and three more, ten apart. */
function readTabs(operands: Reader): number[] {
  const columns: number[] = [];
  do {
    const first = operands.positive('a column', LAST_TAB);
    const step = operands.take(/^\+/) ? operands.positive('a step') : 0;
    const more = step === 0 ? 0 : operands.take(/^\*/) ? operands.positive('a count') : operands.lacks('* and a count');
    if (first + step * more > LAST_TAB) throw new Refusal(`A tab stop can't lie beyond column ${LAST_TAB}`);
    for (let n = 0; n <= more; n++) columns.push(first + n * step);
  } while (operands.take(/^,/));
  return columns;
}

async function set({ edit, state, operands }: Call): Promise<void> {
  const option =
    word(operands, 'LENgth', 'DELTA', 'UPLOW', 'UPPer', 'LOWer', 'TABS', 'NOTABS') ??
    operands.lacks('LENGTH, DELTA, UPLOW, UPPER, LOWER, TABS or NOTABS');
  const length = option === 'LENGTH' ? readColumn(operands) : state.length;
  const delta = option === 'DELTA' ? readStep(operands) : state.delta;
  const stops = option === 'TABS' ? readTabs(operands) : [];
  operands.end();
  [state.length, state.delta] = [length, delta];
  if (option === 'TABS' || option === 'NOTABS') await edit.profile.change({ tabsLine: tabsLineOf(stops) });
  else if (option !== 'LENGTH' && option !== 'DELTA') {
    await edit.profile.change({ caps: option === 'UPPER' ? 'ON' : 'OFF' });
    state.lowerCase = option === 'LOWER';
  }
}

function show({ edit, state, operands }: Call): Outcome {
  const option =
    word(operands, 'LENgth', 'DELTA', 'CASE', 'TABS', 'SIZE', 'COLumns') ??
    operands.lacks('LENGTH, DELTA, CASE, TABS, SIZE or COLUMNS');
  operands.end();
  if (option === 'COLUMNS') {
    const { top } = edit.view;
    const index = Math.max(top, 1);
    edit.buffer.insert(index, Lines.of([definitionLine('cols', edit.options)]));
    edit.view.top = top;
    return undefined;
  }
  const values = {
    LENGTH: state.length,
    DELTA: nameOf(state.delta),
    CASE: edit.capitalises ? 'UPPER' : state.lowerCase ? 'LOWER' : 'UPLOW',
    TABS: stopsOfLine(edit.options.tabsLine).join(', ') || 'none',
    SIZE: plural(edit.lines.dataCount, 'line'),
  };
  return info(`${option}: ${values[option]}`);
}

export const SETTINGS: readonly WylburCommand[] = [
  { names: ['SET'], run: set },
  { names: ['SHow'], run: show },
];
