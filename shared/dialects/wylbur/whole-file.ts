// LIST, DELETE and NUMBER, and the commands for files.

import type { Outcome } from '../../commands/command';
import { setFlag } from '../../commands/line/line-by-line';
import { info, plural } from '../../session/message';
import { saveSession, saveSessionAs } from '../../session/saving';
import { Flag, isData } from '../../text/line';
import { openInDialect } from '../opening';
import { nameOf, ONE, renumber } from './numbering';
import { readSeries, word } from './operands';
import { editLines, linesIn, readRange, scrollTo } from './ranges';
import type { Call, WylburCommand } from './state';

const MOST_NAMED = 40;

/** NOTEXT names the lines in the message, and leaves the screen as it is. */
async function list(call: Call): Promise<Outcome> {
  const { edit, state, file, operands } = call;
  const options: string[] = [];
  const readOptions = (): void => {
    for (let option; (option = word(operands, 'UNNumbered', 'NUMbered', 'NOTEXT'));) options.push(option);
  };
  readOptions();
  if (operands.ended && file.last !== undefined) operands.rest = 'ALL';
  const range = operands.ended ? undefined : readRange(call);
  readOptions();
  operands.end();
  const indexes = range ? await linesIn(call, range) : [];
  if (options.includes('NOTEXT')) {
    const names = indexes.slice(0, MOST_NAMED).map((index) => nameOf(file.numberAt(index)));
    return info(`${plural(indexes.length, 'line')}: ${names.join(', ')}${indexes.length > MOST_NAMED ? ', ...' : ''}`);
  }
  let next = 0;
  await edit.buffer.edit(edit.buffer.body, (line) => {
    const listed = line.index === indexes[next];
    if (listed) next++;
    if (isData(line.flags)) setFlag(line, Flag.excluded, !listed);
  });
  state.unnumbered = options.includes('UNNUMBERED');
  edit.view.top = 0;
  scrollTo(edit, 0);
  return info(`Listed ${plural(indexes.length, 'line')}`);
}

async function remove(call: Call): Promise<Outcome> {
  const range = readRange(call);
  call.operands.end();
  const indexes = await linesIn(call, range);
  await editLines(call.edit, indexes, (line) => line.remove());
  return info(`Deleted ${plural(indexes.length, 'line')}`);
}

async function number(call: Call): Promise<Outcome> {
  const { edit, state, operands } = call;
  const { start, step } = readSeries(call, { start: ONE, step: state.delta });
  operands.end();
  await renumber(edit, start, step);
  return info(`Numbered ${plural(edit.lines.dataCount, 'line')} from ${nameOf(start)} by ${nameOf(step)}`);
}

/** The file opens in a tab of its own, in this tab's dialect, so CLEAR has nothing to do. */
function use(call: Call): Promise<Outcome> {
  const { operands } = call;
  const name = operands.fileName() ?? operands.lacks("a file's name");
  word(operands, 'CLEAR', 'CLR');
  operands.end();
  return openInDialect(call, name);
}

async function save({ workspace, edit, operands }: Call): Promise<Outcome> {
  const name = operands.fileName();
  operands.end();
  return name === undefined
    ? saveSession(workspace, edit)
    : saveSessionAs(workspace, edit, await workspace.resolve(name));
}

async function clear({ edit, state, operands }: Call): Promise<Outcome> {
  const what = word(operands, 'TEXT', 'TABS') ?? operands.lacks('TEXT or TABS');
  operands.end();
  if (what === 'TABS') return edit.profile.change({ tabsLine: '' });
  edit.requireChangeable();
  const { dataCount } = edit.lines;
  await edit.buffer.edit(edit.buffer.body, (line) => isData(line.flags) && line.remove());
  state.collecting = undefined;
  return info(`Deleted ${plural(dataCount, 'line')}; UNDO brings them back`);
}

export const WHOLE_FILE: readonly WylburCommand[] = [
  { names: ['List'], run: list },
  { names: ['DELete'], changesData: true, run: remove },
  { names: ['NUMber'], run: number },
  { names: ['USE'], run: use },
  { names: ['SAVE'], run: save },
  { names: ['CLEAR', 'CLR'], run: clear },
];
