// The statements that delete, sort, shift, split and reset lines.

import { editSelected, resolveLines } from '../../commands/line-selection';
import type { PlainCommand } from '../../commands/line/line-command';
import { attached } from '../../session/attached';
import type { EditSession } from '../../session/edit-session';
import { excerpt, Refusal } from '../../session/message';
import type { LineCursor } from '../../session/view';
import { Flag, kindOf, type Extent } from '../../text/line';
import type { Lines } from '../../text/lines';
import { Failed } from '../return-codes';
import { ebcdicOf } from './search-operands';
import {
  asLine,
  editorOperands,
  isLabel,
  isPointer,
  lineOf,
  numberOf,
  valuesOf,
  wholeNumber,
  wordsOf,
  type Call,
  type Statement,
  type Statements,
} from './statement';

const flowOf = attached((_owner: EditSession) => ({ counts: [0, 0] }));

function extentOf({ editing: { lines } }: Call, numbers: readonly number[]): Extent {
  return { from: lines.indexOf(Math.min(...numbers)), to: lines.indexOf(Math.max(...numbers)) + 1 };
}

function deleteLines(call: Call): Promise<number> | number {
  const { editing } = call;
  const { edit, lines } = editing;
  const words = valuesOf(call);
  const pointers = words.filter(isPointer);
  const [filter, extra] = words.filter((word) => !isPointer(word) && word !== 'ALL');
  const excluded = filter === 'X' || filter === 'EX' ? 'X' : filter === 'NX' ? 'NX' : undefined;
  if (extra !== undefined || (filter && !excluded) || pointers.length > 2)
    throw new Refusal(
      `DELETE takes one or two lines, ALL, and X or NX, not ${excerpt(extra ?? filter ?? 'three lines')}`,
    );
  if (!excluded && pointers.length === 0) throw new Refusal('DELETE needs lines, X or NX');
  edit.requireChangeable();
  if (lines.count === 0) return 8;
  const numbers = pointers.length > 0 ? pointers.map((pointer) => lineOf(call, pointer)) : [1, lines.count];
  if (!excluded && Math.min(...numbers) === Math.max(...numbers)) {
    lines.remove(Math.min(...numbers));
    return 0;
  }
  const selection = { ...resolveLines(edit, { excluded }), extent: extentOf(call, numbers) };
  return editSelected(edit, selection, (line) => line.remove()).then((count) => (count > 0 ? 0 : 4));
}

function sameText(a: Lines, b: Lines): boolean {
  const others = b.each();
  for (const { text } of a.each()) if (text !== others.next().value?.text) return false;
  return true;
}

/** In EBCDIC order, with regard to case, and leaving excluded lines excluded. */
async function sort(call: Call): Promise<number> {
  const { editing } = call;
  const { edit } = editing;
  if (editing.lines.count === 0) return 8;
  const words = wordsOf(call.operands);
  const range = words.some(({ word }) => isLabel(word)) ? '' : '.ZF .ZL';
  editing.settle();
  const { lines, collateAs } = edit;
  edit.collateAs = ebcdicOf(edit);
  const message = await editing
    .withOptions({ case: 'C' }, () =>
      editing.commandKeepingCursor('SORT', `${editorOperands(call, words)} ${range} DX`),
    )
    .finally(() => (edit.collateAs = collateAs));
  return message?.severity === 'warning' ? 8 : sameText(lines, edit.lines) ? 4 : 0;
}

/** Unlike the user's RESET, it takes notes away too, since a macro's notes are not the user's text. */
async function reset(call: Call): Promise<void> {
  const { editing } = call;
  const words = valuesOf(call).filter((word) => word !== 'ALL');
  const numbers = words.filter(isPointer).map((pointer) => numberOf(call, pointer));
  const named = words.filter((word) => !isPointer(word));
  const { edit, lines } = editing;
  const ends = lines.count === 0 ? [] : numbers.map((number) => Math.max(1, Math.min(number, lines.count)));
  editing.lines.flush();
  if (named.length === 0 || named.some((word) => /^SPE(CIAL)?$/.test(word))) {
    const extent = ends.length > 0 ? extentOf(call, ends) : edit.buffer.body;
    await edit.buffer.edit(extent, (line) => kindOf(line.flags) === 'note' && line.remove(), { mask: Flag.special });
  }
  if (ends.length === 0 && named.some((word) => /^LAB(ELS?)?$/.test(word))) editing.labels.dropLevel(call.macro.level);
  await editing.command('RESET', [...named, ...ends].join(' '));
}

/** Runs a line command on one line, and leaves the cursor alone. */
async function onLine(call: Call, name: string, number: number, amount?: number, column?: number): Promise<void> {
  const { edit, lines, context } = call.editing;
  const command = context.shell.lineCommands.find((it): it is PlainCommand => it.name === name && 'run' in it);
  if (!command) throw new Refusal(`${call.name} can't take ${excerpt(name)}`);
  edit.requireChangeable();
  const line = lines.indexOf(number);
  const own = { from: line, to: line + 1 };
  const extent = { from: line, to: (await command.reach?.(edit, own)) ?? own.to };
  const cursor: LineCursor | undefined = column === undefined ? undefined : { area: 'text', line, column };
  const { workspace } = context;
  await command.run({ workspace, edit, extent, amount, spelling: name, form: 'single', afterwards: undefined, cursor });
}

/** Sequence numbers lie outside the bounds, whatever BOUNDS says. */
function sparingSequence(run: (call: Call) => Promise<void>): Statement {
  return {
    run(call) {
      const { editing } = call;
      return editing.sequenceField
        ? editing.withOptions({ rightBound: editing.rightEdge }, () => run(call))
        : run(call);
    },
  };
}

async function shift(call: Call): Promise<void> {
  const [, way, rest = ''] = /^\s*([()<>])(.*)$/s.exec(call.operands) ?? [];
  if (way === undefined) throw new Refusal('SHIFT needs (, ), < or >');
  const [pointer, columns = '2'] = valuesOf({ ...call, operands: rest });
  const [number, amount] = [lineOf(call, pointer), wholeNumber(columns)];
  if (amount > 0) await onLine(call, way, number, amount);
}

async function flow(call: Call): Promise<void> {
  const { editing } = call;
  const { edit, lines, context } = editing;
  const [pointer, typed] = valuesOf(call);
  const number = lineOf(call, pointer);
  const bounded = edit.bounds.left > 1 || edit.bounds.right < Infinity;
  const name = typed && bounded ? 'TM' : 'TF';
  const from = lines.indexOf(number);
  const reach = await context.shell.lineCommands.find((it) => it.name === name)?.reach?.(edit, { from, to: from + 1 });
  const [before, taken] = [lines.count, (reach ?? from) - from];
  await onLine(call, name, number, typed ? wholeNumber(typed) : bounded ? undefined : editing.width);
  flowOf(edit).counts = [taken, taken + lines.count - before];
}

async function split(call: Call): Promise<void> {
  const { editing } = call;
  const [pointer, typed] = valuesOf(call);
  const { cursor } = editing.lines;
  const number = lineOf(call, pointer ?? '.ZCSR');
  const column = Math.min(typed ? wholeNumber(typed) : cursor.column, editing.width + 1);
  if (column < 1) throw new Failed(12, 'TSPLIT needs a column, or the cursor in the text');
  await onLine(call, 'TB', number, 0, column);
  editing.moveCursor({ number, column });
}

/** Lines for the user to type on, which go again if nobody does. */
const openLines: Statement = {
  run(call) {
    const [pointer, count] = valuesOf(call);
    call.editing.edit.requireChangeable();
    const usual = call.name === 'INSERT' ? 1 : Infinity;
    call.editing.openLinesAtEnd(lineOf(call, pointer, 0), count ? wholeNumber(count) : usual);
  },
};

export const ARRANGING: Statements = {
  'DELETE DEL': { run: deleteLines },
  SORT: { run: sort },
  'RESET RES': { run: reset },
  FLIP: {
    async run(call) {
      if (call.editing.lines.count > 0)
        await call.editing.commandKeepingCursor('FLIP', editorOperands(call) || '.ZF .ZL');
    },
  },
  SHIFT: sparingSequence(shift),
  TFLOW: sparingSequence(flow),
  FLOW_COUNTS: { query: ({ editing }) => flowOf(editing.edit).counts.map(asLine) },
  TSPLIT: sparingSequence(split),
  'INSERT TENTER': openLines,
};
