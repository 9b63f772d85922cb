// What LOCATE can ask of a line, and the search for a line that answers.

import { startsPage } from '../../codec/reader';
import type { EditSession } from '../../session/edit-session';
import type { Chunk } from '../../text/chunk';
import { characterCount } from '../../text/columns';
import { Flag, isData, kindOf, type Extent, type Kind } from '../../text/line';
import type { LineDraft } from '../../text/line-draft';
import { penLetter, type Pen } from '../../text/pens';
import type { PlacedChunk } from '../../text/tree';
import type { LineTest } from '../chaining';

export interface LineCondition {
  /** Only a line with one of these flags can meet it, so other chunks need no look. */
  readonly mask?: number;
  /** Whether line `i` of the chunk meets it. `index` is that line's index in the file. */
  readonly holds: (chunk: Chunk, i: number, index: number) => boolean;
}

export function flagged(mask: number): LineCondition {
  return { mask, holds: (chunk, i) => (chunk.flagsAt(i) & mask) !== 0 };
}

export function ofKind(test: (kind: Kind) => boolean): LineCondition {
  return { mask: Flag.special, holds: (chunk, i) => test(kindOf(chunk.flagsAt(i))) };
}

export function ofData(holds: LineCondition['holds']): LineCondition {
  return { holds: (chunk, i, index) => isData(chunk.flagsAt(i)) && holds(chunk, i, index) };
}

/** The data lines that do not meet a condition. */
export function not(condition: LineCondition): LineCondition {
  return ofData((chunk, i, index) => !condition.holds(chunk, i, index));
}

export function allOf(conditions: readonly LineCondition[]): LineCondition {
  return {
    mask: conditions.find(({ mask }) => mask !== undefined)?.mask,
    holds: (chunk, i, index) => conditions.every((condition) => condition.holds(chunk, i, index)),
  };
}

export function ofLength(test: (characters: number) => boolean): LineCondition {
  return ofData((chunk, i) => test(characterCount(chunk.textAt(i))));
}

/** One character in the colour is enough, but an STD line has none in any. */
export function inColour(pen: Pen): LineCondition {
  if (pen === 'STD') return not(flagged(Flag.penned));
  return { mask: Flag.penned, holds: (chunk, i) => chunk.marks?.[i]?.pens?.includes(penLetter(pen)) === true };
}

export const PAGE_START = ofData((chunk, i) => startsPage(chunk.block.ends?.[i] ?? 0));

export const NOTE_WORDS = ['NOTE', ...Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ', (letter) => `${letter}NOTE`)];

/** NOTE is a plain note, ANOTE to YNOTE one with that letter, and ZNOTE one with any letter. */
export function noteNamed(word: string): LineCondition {
  const wanted = word.slice(0, -'NOTE'.length);
  return {
    mask: Flag.special,
    holds(chunk, i) {
      const letter = chunk.marks?.[i]?.noteLetter ?? '';
      return kindOf(chunk.flagsAt(i)) === 'note' && (wanted === 'Z' ? letter !== '' : letter === wanted);
    },
  };
}

/** The first line of the extent that meets the condition or, going backward, the last. */
export async function findLine(
  { lines, buffer }: EditSession,
  condition: LineCondition,
  extent: Extent,
  backward = false,
): Promise<number | undefined> {
  for (const { chunk, start } of lines.chunks(extent, condition.mask, backward)) {
    const [from, to] = [Math.max(extent.from - start, 0), Math.min(extent.to - start, chunk.totals.count)];
    for (let passed = 0; passed < to - from; passed++) {
      const i = backward ? to - 1 - passed : from + passed;
      if (condition.holds(chunk, i, start + i)) return start + i;
    }
    await buffer.pace((backward ? extent.to - start : start - extent.from) / (extent.to - extent.from));
  }
  return undefined;
}

/** Visits the lines of the extent that meet the condition, and returns how many there were. */
export async function editLinesMeeting(
  { buffer }: EditSession,
  condition: LineCondition,
  extent: Extent,
  visit: (line: LineDraft) => void,
): Promise<number> {
  let count = 0;
  const pick = ({ chunk, start }: PlacedChunk): number[] => {
    const picked: number[] = [];
    for (let i = 0; i < chunk.totals.count; i++) if (condition.holds(chunk, i, start + i)) picked.push(i);
    return picked;
  };
  const counting = (line: LineDraft): void => {
    count++;
    visit(line);
  };
  await buffer.edit(extent, counting, { mask: condition.mask, pick });
  return count;
}

/** A selection's test as a condition. */
export function passing(test: LineTest | undefined): LineCondition {
  return { holds: (chunk, i, index) => test?.(chunk.flagsAt(i), chunk.marks?.[i], index) ?? true };
}
