// The commands that change the text within lines.

import { compressTabs, expandTabs, nextStopOf } from '../../../commands/text/tab-characters';
import { recase } from '../../../search/characters';
import { plural, Refusal } from '../../../session/message';
import {
  characterCount,
  indentColumn,
  offsetOfColumn,
  sliceColumns,
  spliceColumns,
  trimBlanks,
} from '../../../text/columns';
import { isSaved, newLine } from '../../../text/line';
import { count, done, keyword, requireLine, unchanged, type Call, type Result, type XeditCommand } from '../command';
import { inZone, rewriteStretch } from '../rewriting';
import { step } from '../scope';
import type { Place } from '../state';
import { DELIMITER, patternOf, readUpTo, type Pattern } from '../strings';
import { optionalTarget, readStretch, stretchTo } from '../targets';

const WIDEST_SHIFT = 1_000_000;

/** Changes up to `most` occurrences in each line, from the `first` on, and counts them. */
class Changer {
  occurrences = 0;
  lines = 0;

  constructor(
    private readonly pattern: Pattern,
    private readonly replacement: string,
    private readonly most: number,
    private readonly first: number,
    private readonly zoneWidth: number,
  ) {}

  readonly change = (text: string): string => {
    const padded = text.length < this.zoneWidth ? text + this.pattern.padding : text;
    let [result, kept, changed] = ['', 0, 0];
    for (let [from, seen] = [0, 0]; changed < this.most && (from < text.length || seen === 0);) {
      const match = this.pattern.next(padded, from);
      if (!match) break;
      if (++seen >= this.first) {
        result += text.slice(kept, match.start) + this.replacement;
        kept = match.end;
        changed++;
      }
      // An empty string is found once, at the start of the zone.
      if (match.end === match.start) break;
      from = match.end;
    }
    if (changed === 0) return text;
    this.occurrences += changed;
    this.lines++;
    return result + text.slice(kept);
  };
}

async function change(call: Call): Promise<Result> {
  const { state, operands } = call;
  const delimiter = operands.take(DELIMITER)?.[0] ?? operands.lacks('strings between delimiters, as in /old/new/');
  const [old, replacement] = [readUpTo(state, operands, delimiter), readUpTo(state, operands, delimiter)];
  const target = optionalTarget(call);
  const most = count(operands) ?? 1;
  const first = operands.ended ? 1 : operands.positive('the number of the first occurrence');
  operands.end();
  const changer = new Changer(patternOf(state, old), replacement, most, first, state.zone.right - state.zone.left + 1);
  return rewriteStretch(state, await stretchTo(state, target), inZone(state, changer.change), () =>
    changer.lines === 0
      ? unchanged('No line was changed')
      : done(`Changed ${plural(changer.occurrences, 'occurrence')} on ${plural(changer.lines, 'line')}`),
  );
}

async function shift(call: Call): Promise<Result> {
  const { state, operands } = call;
  const side = keyword(operands, 'Left', 'Right') ?? operands.lacks('LEFT or RIGHT');
  const columns = operands.sees(/^\d/) ? operands.positive('a number of columns', WIDEST_SHIFT) : 1;
  const [lost, blanks] = side === 'LEFT' ? [columns, ''] : [0, ' '.repeat(columns)];
  const { left } = state.zone;
  return rewriteStretch(state, await readStretch(call), (text) =>
    offsetOfColumn(text, left) < text.length ? spliceColumns(text, left, lost, blanks) : text,
  );
}

function rewriting(name: string, rewriteFor: (call: Call) => (text: string) => string): XeditCommand {
  return { name, run: async (call) => rewriteStretch(call.state, await readStretch(call), rewriteFor(call)) };
}

function split({ edit }: Call, { line: index, column }: Place, aligned: boolean): void {
  edit.buffer.update(index, (line) => {
    const { text } = line;
    const indent = aligned ? text.slice(0, Math.min(indentColumn(text) ?? 1, column) - 1) : '';
    line.text = sliceColumns(text, 1, column - 1);
    line.insertAfter([newLine(indent + sliceColumns(text, column))]);
  });
}

/** The next line overlays what stands from the column on. What would pass TRUNC stays on a line of its own. */
async function join({ state, edit }: Call, { line: index, column }: Place, aligned: boolean): Promise<void> {
  const next = await step(state, index, 1);
  if (state.isEdge(next)) throw new Refusal('There is no next line to join');
  const text = aligned ? edit.lines.text(next).replace(/^ +/, '') : edit.lines.text(next);
  const room = Math.max(0, state.settings.trunc - column + 1);
  const [joined, over] = room === Infinity ? [text, ''] : [sliceColumns(text, 1, room), sliceColumns(text, room + 1)];
  edit.buffer.update(next, (line) => (trimBlanks(over) === '' ? line.remove() : (line.text = over)));
  edit.buffer.update(index, (line) => (line.text = spliceColumns(line.text, column, characterCount(joined), joined)));
}

/** The column pointer stands in for a cursor that is not in the text. */
function placeOf({ state, edit, operands }: Call, atCursor: boolean): Place {
  operands.end();
  const cursor = atCursor ? edit.view.lineCursor : undefined;
  if (cursor?.area !== 'text') return { line: requireLine(state, operands.command), column: state.column };
  if (state.isEdge(cursor.line) || !isSaved(edit.lines.flags(cursor.line)))
    throw new Refusal(`${operands.command} needs the cursor on a line of data`);
  return cursor;
}

function atPointer(
  name: string,
  act: (call: Call, place: Place, aligned: boolean) => Promise<void> | void,
): XeditCommand {
  return {
    name,
    run(call) {
      const aligned = keyword(call.operands, 'ALigned') !== undefined;
      return act(call, placeOf(call, keyword(call.operands, 'Column', 'CURSOR') === 'CURSOR'), aligned);
    },
  };
}

function splitOrJoin(call: Call): Promise<void> | void {
  const place = placeOf(call, true);
  const length = characterCount(trimBlanks(call.edit.lines.text(place.line)));
  return (place.column <= length ? split : join)(call, place, false);
}

export const TEXT: readonly XeditCommand[] = [
  { name: 'Change', run: change },
  { name: 'SHift', run: shift },
  rewriting('UPPercase', ({ state }) => inZone(state, (text) => recase(text, 'upper'))),
  rewriting('LOWercase', ({ state }) => inZone(state, (text) => recase(text, 'lower'))),
  rewriting('COMPress', (call) => compressTabs(nextStopOf(call))),
  rewriting('EXPand', (call) => expandTabs(nextStopOf(call))),
  { name: 'SPLTJOIN', run: splitOrJoin },
  atPointer('SPlit', split),
  atPointer('Join', join),
].map((command) => ({ ...command, changesData: true }));
