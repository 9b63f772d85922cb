// A data shift changes the widths of gaps of blanks and nothing else.

import { characterCount } from '../../text/columns';
import { cut, joined, type Passage } from './passage';

export interface ShiftRules {
  /** A gap is not squeezed below this. */
  readonly leastGap: number;
  /** A quote after a backslash is an ordinary character. */
  readonly escapes: boolean;
}

export interface Shifted {
  readonly passage: Passage;
  /** False when there was text to move, and not enough room. */
  readonly complete: boolean;
}

/** Offsets, and how many blanks it is to gain; to lose, if negative. */
interface Gap {
  readonly start: number;
  readonly end: number;
  growth: number;
}

const STRING_OR_GAP = /'[^']*'|"[^"]*"| +/g;

/** The runs of blanks outside closed quotes. Whatever stands before the first is a label, and stays. */
function gapsOf(text: string, { escapes }: ShiftRules): Gap[] {
  const gaps: Gap[] = [];
  for (const { 0: found, index } of (escapes ? text.replace(/\\['"\\]/g, '__') : text).matchAll(STRING_OR_GAP)) {
    if (found.startsWith(' ')) gaps.push({ start: index, end: index + found.length, growth: 0 });
  }
  return gaps;
}

/** A gap grows and shrinks at its right end, and new blanks take the pen of its last. */
function resized(passage: Passage, gaps: readonly Gap[]): Passage {
  const parts: Passage[] = [];
  let done = 0;
  for (const { end, growth } of gaps) {
    if (growth === 0) continue;
    parts.push(cut(passage, done, end + Math.min(growth, 0)));
    if (growth > 0) parts.push({ text: ' '.repeat(growth), pens: passage.pens.charAt(end - 1).repeat(growth) });
    done = end;
  }
  parts.push(cut(passage, done));
  return joined(parts);
}

/** Widens the first gap, and takes the blanks from later gaps in turn, then from what is left of `width` columns. */
export function shiftDataRight(passage: Passage, columns: number, width: number, rules: ShiftRules): Shifted {
  const { text } = passage;
  const gaps = gapsOf(text, rules);
  const [first] = gaps;
  if (!first || first.end === text.length) return { passage, complete: true };
  let lacking = columns;
  for (const gap of gaps.slice(1)) {
    const spare = gap.end - gap.start - (gap.end === text.length ? 0 : rules.leastGap);
    const taken = Math.min(Math.max(spare, 0), lacking);
    gap.growth = -taken;
    lacking -= taken;
  }
  lacking = Math.max(0, lacking - (width - characterCount(text)));
  first.growth = columns - lacking;
  return { passage: resized(passage, gaps), complete: lacking === 0 };
}

/** Narrows the first gap, and gives the blanks to the next gap of two or more, so that the text beyond stays put. */
export function shiftDataLeft(passage: Passage, columns: number, rules: ShiftRules): Shifted {
  const { length } = passage.text;
  const gaps = gapsOf(passage.text, rules);
  const [first] = gaps;
  if (!first || first.end === length) return { passage, complete: true };
  const spare = first.end - first.start - (first.start === 0 ? 1 : rules.leastGap);
  const moved = Math.min(Math.max(spare, 0), columns);
  const wide = gaps.find((gap) => gap !== first && gap.end - gap.start > 1 && gap.end < length);
  first.growth = -moved;
  if (wide) wide.growth = moved;
  return { passage: resized(passage, gaps), complete: moved === columns };
}
