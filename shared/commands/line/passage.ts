// Text that is cut up and put together again with its pens.

import { characterCount, offsetOfColumn, trimBlanks } from '../../text/columns';
import { newLine, type Line } from '../../text/line';
import type { LineDraft } from '../../text/line-draft';

export interface Passage {
  readonly text: string;
  /** As in pens.ts, so it may be shorter than the text. */
  readonly pens: string;
}

export interface Bounds {
  readonly left: number;
  readonly right: number;
}

/** A line cut at its bounds. */
interface Bounded {
  readonly before: Passage;
  readonly inside: Passage;
  readonly after: Passage;
}

export const plain = (text: string): Passage => ({ text, pens: '' });
export const blanks = (count: number): Passage => plain(' '.repeat(Math.max(count, 0)));

export function passageOf({ text, marks }: Pick<Line, 'text' | 'marks'>): Passage {
  return { text, pens: marks?.pens ?? '' };
}

/** By offsets. */
export function cut({ text, pens }: Passage, start: number, end = Infinity): Passage {
  return { text: text.slice(start, end), pens: pens && pens.slice(start, end) };
}

/** Many parts become one flat string at once, since a chain of them is slow to collect. */
export function joined(parts: readonly Passage[]): Passage {
  let [length, pens] = [0, ''];
  for (const part of parts) {
    if (part.pens) pens = pens.padEnd(length) + part.pens;
    length += part.text.length;
  }
  return { text: parts.map(({ text }) => text).join(''), pens };
}

export function trimStart(passage: Passage): Passage {
  return cut(passage, passage.text.search(/[^ ]|$/));
}

export function trimEnd(passage: Passage): Passage {
  return cut(passage, 0, trimBlanks(passage.text).length);
}

/** The blanks and tabs that it begins with. */
export function indentOf({ text }: Passage): Passage {
  return plain(text.slice(0, text.search(/[^ \t]|$/)));
}

export function cutAtBounds(passage: Passage, { left, right }: Bounds): Bounded {
  const start = left === 1 ? 0 : offsetOfColumn(passage.text, left);
  const end = right === Infinity ? right : offsetOfColumn(passage.text, right + 1);
  return { before: cut(passage, 0, start), inside: cut(passage, start, end), after: cut(passage, end) };
}

/** The line with other text inside its bounds. What lies outside them keeps its columns. */
export function refilled({ before, after }: Bounded, inside: Passage, { left, right }: Bounds): Passage {
  const lead = blanks(inside.text === '' ? 0 : left - 1 - characterCount(before.text));
  if (after.text === '') return joined([before, lead, inside]);
  return joined([before, inside, blanks(right - left + 1 - characterCount(inside.text)), after]);
}

export function rewrite(line: LineDraft, { text, pens }: Passage): void {
  line.text = text;
  if (pens || line.marks?.pens) line.mark({ pens: trimBlanks(pens) || undefined });
}

export function lineOf({ text, pens }: Passage, flags: number): Line {
  const trimmed = trimBlanks(pens);
  return { ...newLine(text), flags, marks: trimmed ? { pens: trimmed } : undefined };
}
