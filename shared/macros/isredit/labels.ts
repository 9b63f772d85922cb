// Labels by level. The user's are level 0; a macro's go when it ends.

import { attached } from '../../session/attached';
import type { EditSession } from '../../session/edit-session';
import { mayBeInUse } from '../../text/label-names';
import { Flag, type Marks } from '../../text/line';
import type { DataLines } from './data-lines';

const keyOf = (label: string, level: number): string => `${level}${label}`;

/** Where in a chunk each macro label is. */
const placesOf = attached((marks: readonly (Marks | undefined)[]) => {
  const places = new Map<string, number>();
  marks.forEach((mark, i) => mark?.macroLabels?.forEach((key) => places.set(key, i)));
  return places;
});

function without(marks: Marks | undefined, level: number): readonly string[] | undefined {
  const kept = marks?.macroLabels?.filter((key) => parseInt(key) !== level);
  return kept?.length ? kept : undefined;
}

export class Labels {
  /** The levels at which a macro has set any. */
  private readonly used = new Set<number>();

  constructor(
    private readonly edit: EditSession,
    private readonly lines: DataLines,
  ) {}

  /** The number of the line that has the label at this level, or else at the nearest one toward 0. */
  find(label: string, level: number): number | undefined {
    for (let at = level; at >= 0; at--) {
      const index = this.indexAt(label, at);
      if (index !== undefined) return this.lines.numberFrom(index);
    }
    return undefined;
  }

  /** A line's label at this level, or else at the nearest one toward 0. */
  of(number: number, level: number): { label: string; level: number } | undefined {
    const index = this.lines.indexOf(number);
    const marks = this.edit.lines.marks(index);
    for (let at = level; at >= 0; at--) {
      const label = at === 0 ? marks?.label : marks?.macroLabels?.find((key) => parseInt(key) === at);
      if (label !== undefined) return { label: label.slice(label.indexOf('.')), level: at };
    }
    return undefined;
  }

  /** Without a label, it takes away the line's. A label that another line has at that level moves. */
  set(number: number, label: string | undefined, level: number): void {
    const index = this.lines.indexOf(number);
    const holder = label === undefined ? undefined : this.indexAt(label, level);
    if (holder !== undefined) this.put(holder, undefined, level);
    this.put(index, label, level);
    if (level > 0) this.used.add(level);
  }

  dropLevel(level: number): void {
    if (!this.used.delete(level)) return;
    this.lines.flush();
    const { buffer } = this.edit;
    buffer.editNow(buffer.body, (line) => line.mark({ macroLabels: without(line.marks, level) }), Flag.labelled);
  }

  private put(index: number, label: string | undefined, level: number): void {
    this.edit.buffer.update(index, (line) => {
      const others = without(line.marks, level);
      if (level === 0) line.mark({ label });
      else line.mark({ macroLabels: label === undefined ? others : [...(others ?? []), keyOf(label, level)] });
    });
  }

  private indexAt(label: string, level: number): number | undefined {
    const { lines } = this.edit;
    if (level === 0) return lines.indexOfLabel(label);
    if (!this.used.has(level) || !mayBeInUse(keyOf(label, level))) return undefined;
    for (const { chunk, start } of lines.chunks(lines.all, Flag.labelled)) {
      const i = chunk.marks && placesOf(chunk.marks).get(keyOf(label, level));
      if (i !== undefined) return start + i;
    }
    return undefined;
  }
}
