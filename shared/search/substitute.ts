import { countCharacters, unitsAt } from './characters';
import type { Match, Scanner } from './spec';

type Shift = 'DS' | 'CS';

/** Two or more blanks of the old line, and how many there will be in the new one. */
interface Gap {
  readonly start: number;
  readonly end: number;
  width: number;
}

const NOT_BLANK = /[^ ]/;

/** Builds a changed line from left to right. Offsets given to it are the old line's. */
class LineRewrite {
  text = '';
  private copied = 0;
  /** The gaps that changes have resized; those before `unwritten` are in `text` already. */
  private readonly gaps: Gap[] = [];
  private unwritten = 0;
  private gapsExhausted = false;

  constructor(
    private readonly line: string,
    private readonly shift: Shift,
  ) {}

  replace({ start, end }: Match, found: string, replacement: string): void {
    this.copyUpTo(start);
    this.text += replacement;
    this.copied = end;
    if (this.shift === 'CS') return;
    const growth = countCharacters(replacement) - countCharacters(found);
    if (growth === 0 || changesSpacing(found, replacement)) return;
    const gap = this.nextGap();
    if (gap) gap.width = Math.max(1, gap.width - growth);
  }

  finish(): string {
    this.copyUpTo(this.line.length);
    return this.text;
  }

  private copyUpTo(offset: number): void {
    for (let gap = this.gaps[this.unwritten]; gap && gap.start < offset; gap = this.gaps[++this.unwritten]) {
      // A match may have taken some of the gap's blanks, or all of them.
      const start = Math.max(gap.start, this.copied);
      const end = Math.min(gap.end, offset);
      if (start >= end) continue;
      const taken = gap.end - gap.start - (end - start);
      this.text += this.line.slice(this.copied, start) + ' '.repeat(Math.max(0, gap.width - taken));
      this.copied = end;
    }
    this.text += this.line.slice(this.copied, offset);
    this.copied = offset;
  }

  /** The first gap after the latest change. One that has shrunk to a single blank is a gap no longer. */
  private nextGap(): Gap | undefined {
    const last = this.gaps.at(-1);
    if (last && last.start >= this.copied && last.width > 1) return last;
    const start = this.gapsExhausted ? -1 : this.line.indexOf('  ', Math.max(this.copied, last?.end ?? 0));
    this.gapsExhausted = start < 0;
    if (this.gapsExhausted) return undefined;
    let end = start + 2;
    while (this.line[end] === ' ') end++;
    const gap = { start, end, width: end - start };
    this.gaps.push(gap);
    return gap;
  }
}

/** Whoever changes blanks to something, or something to blanks, means the rest of the line to move. */
function changesSpacing(found: string, replacement: string): boolean {
  return !NOT_BLANK.test(found) || (replacement !== '' && !NOT_BLANK.test(replacement));
}

/** Under DS the first gap of two or more blanks after the match makes up for a change of length, as far as it can. */
export function substitute(line: string, match: Match, replacement: string, shift: Shift): string {
  const rewrite = new LineRewrite(line, shift);
  rewrite.replace(match, line.slice(match.start, match.end), replacement);
  return rewrite.finish();
}

/** An empty match that touches the previous match is passed over, so that R'.*' changes a line once. */
function matchAfter(line: string, searcher: Scanner, { end }: Match): Match | undefined {
  const match = searcher.next(line, end);
  if (!match || match.end > end) return match;
  return end < line.length ? searcher.next(line, end + unitsAt(line, end)) : undefined;
}

/**
 * Changes every match. Matches are found in the line as it was, so no change draws text into the columns searched or
 * pushes it out. `onChange` gets each replacement's offsets in the new text, and the UTF-16 length of what it replaced.
 */
export function substituteAll(
  line: string,
  searcher: Scanner,
  replace: (found: string, match: Match) => string,
  options: { shift: Shift; truncate: boolean },
  onChange?: (start: number, end: number, oldLength: number) => void,
): { text: string; count: number } {
  const rewrite = new LineRewrite(line, options.shift);
  let count = 0;
  for (let match = searcher.next(line, 0); match; match = matchAfter(line, searcher, match)) {
    const found = line.slice(match.start, match.end);
    const replacement = replace(found, match);
    rewrite.replace(match, found, replacement);
    count++;
    onChange?.(rewrite.text.length - replacement.length, rewrite.text.length, found.length);
    if (options.truncate) return { text: rewrite.text, count };
  }
  return { text: rewrite.finish(), count };
}
