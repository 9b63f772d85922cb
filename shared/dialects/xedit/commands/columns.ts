// The commands that work at the column pointer.

import { Refusal } from '../../../session/message';
import {
  characterCount,
  columnOfOffset,
  offsetOfColumn,
  padToLength,
  sliceColumns,
  spliceColumns,
  trimBlanks,
  unitsAt,
  FARTHEST_COLUMN,
} from '../../../text/columns';
import { requireLine, type Call, type Result, type XeditCommand } from '../command';
import { rewriteCurrent } from '../rewriting';
import { removeLines, type LineTest } from '../scope';
import type { Place, XeditState } from '../state';
import { readText } from '../strings';
import { notFound, optionalTarget, readTarget, search, type StringTarget, type Target, type Term } from '../targets';

/** Without a right bound the zone ends with the current line. */
function zoneEnd(state: XeditState): number {
  const { left, right } = state.zone;
  return right < Infinity ? right : Math.max(left, characterCount(state.edit.lines.text(state.current)));
}

/** The first offset from `start` on at which a term holds. */
function firstOffset({ pattern, negated }: Term, text: string, start: number): number | undefined {
  const padded = text + pattern.padding;
  if (!negated) return pattern.next(padded, start)?.start;
  let at = start;
  while (at < text.length && pattern.next(padded, at)?.start === at) at += unitsAt(text, at);
  return at < text.length ? at : undefined;
}

/** The last offset up to `end` at which a term holds. */
function lastOffset({ pattern, negated }: Term, text: string, end: number): number | undefined {
  const padded = text + pattern.padding;
  const limit = Math.min(end + 1, text.length);
  let last: number | undefined;
  for (let at = 0; at < limit;) {
    const found = Math.min(pattern.next(padded, at)?.start ?? limit, limit);
    if (negated ? found > at : found < limit) last = negated ? found - 1 : found;
    at = found + unitsAt(text, found);
  }
  return last;
}

/** The column of the first string that the line holds beyond a column. */
function columnIn(
  state: XeditState,
  { terms, direction }: StringTarget,
  line: string,
  beyond: number,
): number | undefined {
  const { left, right } = state.zone;
  const text = sliceColumns(line, left, right);
  const first = beyond + direction - left + 1;
  if (direction < 0 && first < 1) return undefined;
  const start = Math.min(offsetOfColumn(text, Math.max(first, 1)), text.length);
  for (const term of terms) {
    const offset = (direction > 0 ? firstOffset : lastOffset)(term, text, start);
    if (offset !== undefined) return columnOfOffset(text, offset) + left - 1;
  }
  return undefined;
}

async function findColumn(state: XeditState, target: StringTarget, wraps: boolean): Promise<Place> {
  const { current, edit } = state;
  if (target.terms.some(({ required }) => required)) throw new Refusal('A column target takes | but not &');
  let column = state.atEdge ? undefined : columnIn(state, target, edit.lines.text(current), state.column);
  const outside = target.direction > 0 ? 0 : FARTHEST_COLUMN;
  const holds: LineTest = (chunk, at) => (column = columnIn(state, target, chunk.textAt(at), outside)) !== undefined;
  const line = column === undefined ? await search(state, target.direction, holds, wraps) : current;
  if (line === undefined || column === undefined) throw notFound(target.typed);
  return { line, column };
}

/** The column may lie outside the zone, and be infinitely far. */
async function placeOf(state: XeditState, target: Target, wraps: boolean): Promise<Place> {
  if (target.kind === 'name') throw new Refusal(`${target.label} names a line, and a column is needed here`);
  if (target.kind === 'string') return findColumn(state, target, wraps);
  return { line: state.current, column: target.kind === 'number' ? target.number : state.column + target.distance };
}

async function locate(call: Call): Promise<void> {
  const { state, operands } = call;
  const target = readTarget(call);
  operands.end();
  const { line, column } = await placeOf(state, target, state.settings.wrap);
  const { left, right } = state.zone;
  state.current = line;
  if (Number.isFinite(column)) state.column = Math.max(1, left - 1, Math.min(column, right + 1, FARTHEST_COLUMN));
  else state.column = column < 0 ? left + 1 : Math.max(left, zoneEnd(state) - (right < Infinity ? 1 : 0));
}

/** Deletes from one place up to another, both included, without joining their lines. */
async function deleteBetween(state: XeditState, first: Place, last: Place): Promise<void> {
  const { zone, edit } = state;
  const cut = (index: number, from: number, to: number): void => {
    const [left, right] = [Math.max(from, zone.left), Math.min(to, zone.right)];
    if (left <= right)
      edit.buffer.update(index, (line) => (line.text = spliceColumns(line.text, left, right - left + 1, '')));
  };
  if (first.line === last.line) return cut(first.line, first.column, last.column);
  cut(first.line, first.column, Infinity);
  cut(last.line, 1, last.column);
  await removeLines(state, { from: first.line + 1, to: last.line });
}

async function remove(call: Call): Promise<void> {
  const { state, operands, edit } = call;
  const target = optionalTarget(call);
  operands.end();
  const pointer = { line: requireLine(state, 'CDELETE'), column: state.column };
  const { line, column } = await placeOf(state, target, false);
  const { count } = edit.lines;
  const backward = line < pointer.line || (line === pointer.line && column < pointer.column);
  if (backward) await deleteBetween(state, { line, column: column + 1 }, pointer);
  else await deleteBetween(state, pointer, { line, column: column - 1 });
  state.current = backward ? line : line + edit.lines.count - count;
  if (backward) state.column = Math.max(column + 1, state.zone.left);
  else if (line > pointer.line) state.column = state.zone.left;
}

function requiredText({ state, operands }: Call): string {
  return readText(state, operands) || operands.lacks('text');
}

function insert(call: Call): Result {
  const inserted = requiredText(call).replaceAll('_', ' ');
  return rewriteCurrent(call, (text) => spliceColumns(text, call.state.column, 0, inserted));
}

function replace(call: Call): Result {
  const put = readText(call.state, call.operands);
  return rewriteCurrent(call, (text) => put && spliceColumns(text, call.state.column, characterCount(put), put));
}

/** A blank keeps what is there, and an underscore makes a blank. */
function overlay(call: Call): Result {
  const mask = Array.from(trimBlanks(requiredText(call)));
  const { column } = call.state;
  return rewriteCurrent(call, (text) => {
    const under = Array.from(padToLength(sliceColumns(text, column, column + mask.length - 1), mask.length));
    const merged = mask.map((character, i) => (character === ' ' ? under[i] : character === '_' ? ' ' : character));
    return spliceColumns(text, column, mask.length, merged.join(''));
  });
}

function append(call: Call): Result {
  const { state, operands } = call;
  const added = readText(state, operands);
  return rewriteCurrent(call, (text) => {
    state.column = characterCount(trimBlanks(text)) + 1;
    return added === '' ? text : trimBlanks(text) + added;
  });
}

function pointing(name: string, columnOf: (state: XeditState) => number): XeditCommand {
  return {
    name,
    run({ state, operands }) {
      operands.end();
      state.column = columnOf(state);
    },
  };
}

export const COLUMNS: readonly XeditCommand[] = [
  { name: 'CLocate', run: locate },
  pointing('CFirst', ({ zone }) => zone.left),
  pointing('CLAst', zoneEnd),
  { name: 'CInsert', changesData: true, run: insert },
  { name: 'CDelete', changesData: true, run: remove },
  { name: 'CReplace', changesData: true, run: replace },
  { name: 'COVerlay', changesData: true, run: overlay },
  { name: 'CAppend', changesData: true, run: append },
];
