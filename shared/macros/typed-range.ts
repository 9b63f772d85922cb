// A macro's own line command, typed as NAME, NAMEn, or a pair with the last character doubled.

import type { EditSession } from '../session/edit-session';
import { Flag, type Extent } from '../text/line';

interface TypedRange {
  readonly name: string;
  /** Where it is typed. */
  readonly lines: readonly number[];
  /** Undefined while a block lacks its other end. */
  readonly extent: Extent | undefined;
}

export function readTyped(command: string | undefined): { spelling: string; count: number } {
  const [, before, spelling = '', after] = /^(\d*)(\D+)(\d*)$/u.exec(command?.replaceAll(' ', '') ?? '') ?? [];
  return { spelling: spelling.toUpperCase(), count: Number(before || after) || 1 };
}

export function blockSpelling(name: string): string {
  return name + (Array.from(name).at(-1) ?? '');
}

/** Each use of these names, from the top down. A count is of rows, so a run of excluded lines counts as one. */
export function typedRanges({ lines, buffer }: EditSession, names: readonly string[]): TypedRange[] {
  const ranges: TypedRange[] = [];
  const open = new Map<string, number>();
  for (const line of lines.indexesWith(Flag.commanded)) {
    const { spelling, count } = readTyped(lines.marks(line)?.command);
    const name = names.includes(spelling) ? spelling : names.find((it) => blockSpelling(it) === spelling);
    if (name === undefined) continue;
    const first = name === spelling ? line : open.get(name);
    if (first === undefined) open.set(name, line);
    else {
      const to = Math.min(lines.indexOfRow(lines.rowOf(line) + (name === spelling ? count : 1)), buffer.body.to);
      ranges.push({ name, lines: [first, line], extent: { from: Math.max(first, 1), to } });
      if (name !== spelling) open.delete(name);
    }
  }
  return [...ranges, ...Array.from(open, ([name, line]) => ({ name, lines: [line], extent: undefined }))];
}

export function clearTyped({ buffer }: EditSession, lines: readonly number[]): void {
  for (const index of lines) buffer.update(index, (line) => line.mark({ command: undefined }));
}
