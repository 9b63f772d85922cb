// What STATE holds, how it is taken from a session, and how it is put back. Lines are named by their numbers in the file.

import * as z from 'zod/mini';
import type { EditSession } from '../session/edit-session';
import { onOff, text, whole } from '../session/fields';
import type { Pace } from '../text/buffer';
import { Flag, isSaved, kindOf, newLine, type Line, type Marks } from '../text/line';
import { eachInRanges, RangeWriter } from './ranges';

const rangesBy = (key: RegExp): z.ZodMiniDefault<z.ZodMiniType<Record<string, string>>> =>
  z._default(z.record(z.string().check(z.regex(key)), z.string()), {});

export const STATE_SCHEMA = z.object({
  /** STATE DELETE has excepted the file. */
  exempt: onOff(false),
  lines: whole(0),
  digest: text(''),
  /** 0 is Top of Data. */
  top: whole(0),
  left: whole(0),
  excluded: text(''),
  user: text(''),
  labels: rangesBy(/^\.\S+$/),
  tags: rangesBy(/^:\S+$/),
  pens: rangesBy(/^[a-z ]+$/),
  notes: z._default(
    z.array(
      z.object({ after: whole(0), text: text(''), letter: z.optional(z.string()), excluded: z.optional(z.boolean()) }),
    ),
    [],
  ),
});

export type State = z.infer<typeof STATE_SCHEMA>;
export type Content = Omit<State, 'exempt' | 'digest'>;

const MARKS = [
  ['label', 'labels'],
  ['tag', 'tags'],
  ['pens', 'pens'],
] as const;

const KEPT = Flag.excluded | Flag.user | Flag.labelled | Flag.tagged | Flag.penned;

class Gathering {
  count = 0;
  readonly excluded = new RangeWriter();
  readonly user = new RangeWriter();
  readonly notes: State['notes'] = [];
  private readonly byMark = {
    label: new Map<string, RangeWriter>(),
    tag: new Map<string, RangeWriter>(),
    pens: new Map<string, RangeWriter>(),
  };

  addData(flags: number, marks: Marks | undefined): void {
    const number = ++this.count;
    if (flags & Flag.excluded) this.excluded.add(number);
    if (flags & Flag.user) this.user.add(number);
    if (!marks) return;
    for (const [mark] of MARKS) {
      const value = marks[mark];
      if (value === undefined) continue;
      const writer = this.byMark[mark].get(value) ?? new RangeWriter();
      this.byMark[mark].set(value, writer);
      writer.add(number);
    }
  }

  addNote({ text, flags, marks }: Line): void {
    this.notes.push({
      after: this.count,
      text,
      letter: marks?.noteLetter,
      excluded: !!(flags & Flag.excluded) || undefined,
    });
  }

  ranges(mark: (typeof MARKS)[number][0]): Record<string, string> {
    return Object.fromEntries(Array.from(this.byMark[mark], ([value, writer]) => [value, String(writer)]));
  }
}

export async function gather({ lines, view }: EditSession, pace: Pace): Promise<Content> {
  const found = new Gathering();
  for (const { chunk, start } of lines.chunks()) {
    await pace(start / lines.count);
    const { anyFlags, count } = chunk.totals;
    if (isSaved(anyFlags) && !(anyFlags & KEPT)) found.count += count;
    else {
      for (let i = 0; i < count; i++) {
        const flags = chunk.flagsAt(i);
        if (isSaved(flags)) found.addData(flags, chunk.marks?.[i]);
        else if (kindOf(flags) === 'note') found.addNote(chunk.lineAt(i));
      }
    }
  }
  return {
    lines: found.count,
    top: Math.min(lines.numberOf(view.top), found.count),
    left: view.left,
    excluded: String(found.excluded),
    user: String(found.user),
    labels: found.ranges('label'),
    tags: found.ranges('tag'),
    pens: found.ranges('pens'),
    notes: found.notes,
  };
}

export function isBlank({ top, left, excluded, user, labels, tags, pens, notes }: Content): boolean {
  return (
    top + left === 0 &&
    excluded + user === '' &&
    [labels, tags, pens, notes].every((kept) => Object.keys(kept).length === 0)
  );
}

function notesByLine({ notes }: Content): Map<number, Line[]> {
  const byLine = new Map<number, Line[]>();
  for (const { after, text, letter, excluded } of notes) {
    const { flags } = newLine(text, 'note');
    const list = byLine.get(after) ?? [];
    byLine.set(after, list);
    list.push({
      text,
      end: 0,
      flags: excluded ? flags | Flag.excluded : flags,
      marks: letter === undefined ? undefined : { noteLetter: letter },
    });
  }
  return byLine;
}

/** For a session that has just been read, in which a line's index is its number. Throws if a range is malformed. */
export async function apply({ buffer }: EditSession, content: Content): Promise<void> {
  if (isBlank(content)) return;
  const count = content.lines;
  const flags = new Uint16Array(count + 1);
  const marks = new Array<Marks | undefined>(count + 1);
  eachInRanges(content.excluded, count, (number) => (flags[number] = Flag.excluded));
  eachInRanges(content.user, count, (number) => (flags[number] = (flags[number] ?? 0) | Flag.user));
  for (const [mark, field] of MARKS) {
    for (const [value, ranges] of Object.entries(content[field])) {
      const alone = { [mark]: value };
      eachInRanges(ranges, count, (number) => (marks[number] = marks[number] ? { ...marks[number], ...alone } : alone));
      await buffer.pace(0);
    }
  }
  const notes = notesByLine(content);
  await buffer.edit({ from: 0, to: count + 1 }, (line) => {
    const { index } = line;
    if (flags[index]) line.flags |= flags[index] ?? 0;
    const [own, below] = [marks[index], notes.get(index)];
    if (own) line.mark(own);
    if (below) line.insertAfter(below);
  });
}
