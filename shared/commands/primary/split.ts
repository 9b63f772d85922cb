import { endKindMask } from '../../codec/block';
import { compileSplit } from '../../search/replacement';
import type { Match } from '../../search/spec';
import type { EditSession } from '../../session/edit-session';
import { Refusal } from '../../session/message';
import { characterCount, trimBlanks } from '../../text/columns';
import { changeMarks, Flag, type Line } from '../../text/line';
import type { LineDraft } from '../../text/line-draft';
import { penLetter } from '../../text/pens';
import { primary } from '../command';
import { excludedFilter } from '../grammar/line-range';
import { strings } from '../grammar/operands';
import { capitalised } from '../search/change-action';
import { directionOrEnd, SEARCH, side } from '../search/operands';
import { startChange, withPreviousString } from '../search/repeat';
import {
  matchesIn,
  prepareSearch,
  searcherFor,
  solidPen,
  type Action,
  type Pattern,
  type Rest,
  type Search,
} from '../search/search';

/** What replaces a match: the end of the upper line, and the start of the lower. */
type Halves = readonly [before: string, after: string];
type Halve = (found: string) => Halves;

interface Cut extends Match {
  readonly halves: Halves;
}

function cutAt(text: string, { start, end }: Match, halve: Halve): Cut {
  return { start, end, halves: halve(text.slice(start, end)) };
}

/** The offset that is `count` characters before another; below 0 if the text has too few. */
function stepBack(text: string, offset: number, count: number): number {
  let at = offset;
  for (let passed = 0; passed < count; passed++) at -= (text.codePointAt(at - 2) ?? 0) > 0xffff ? 2 : 1;
  return at;
}

/**
 * Going forward, what a cut leaves is searched as a line of its own, so its columns count afresh. Copying it each time
 * would be quadratic, so the old text just before it stands in for the `after` half, which is not searched anyway.
 */
function* cutsGoingForward({ text, marks }: LineDraft, search: Search, pattern: Pattern, halve: Halve): Generator<Cut> {
  const operands = { ...search.operands, side: undefined };
  const tail = (whole: string, start: number): string => (start < 0 ? ' '.repeat(-start) + whole : whole.slice(start));
  for (let [start, from] = [0, 0]; ;) {
    const match = searcherFor(operands, pattern, marks?.pens && tail(marks.pens, start)).next(
      tail(text, start),
      from - start,
    );
    if (!match) return;
    const cut = cutAt(text, { start: start + match.start, end: start + match.end }, halve);
    yield cut;
    start = stepBack(text, cut.end, characterCount(cut.halves[1]));
    from = Math.max(cut.end, cut.start + 1);
  }
}

/** The label stays on the first part. The tag and the flags go to all. */
function divide(edit: EditSession, line: LineDraft, cuts: readonly Cut[]): void {
  const { text, marks } = line;
  const flags = line.flags | Flag.changed;
  const end = edit.lines.line(line.index).end & endKindMask;
  const pens = marks?.pens?.padEnd(text.length);
  const paint = (cut: Cut | undefined, half: 0 | 1): string =>
    cut ? penLetter(solidPen(pens, cut) ?? 'STD').repeat(cut.halves[half].length) : '';
  const partAbove = (index: number): Line => {
    const [above, below] = [cuts[index - 1], cuts[index]];
    const part = (above?.halves[1] ?? '') + text.slice(above?.end, below?.start) + (below?.halves[0] ?? '');
    const painted = pens && trimBlanks(paint(above, 1) + pens.slice(above?.end, below?.start) + paint(below, 0));
    const own = marks && changeMarks(undefined, { tag: marks.tag, pens: painted || undefined });
    return { text: capitalised(edit, part), flags, end, marks: own };
  };
  const first = partAbove(0);
  line.text = first.text;
  line.flags = flags;
  if (pens) line.mark({ pens: first.marks?.pens });
  line.insertAfter(cuts.map((_, index) => partAbove(index + 1)));
}

function restAfter({ start, end, halves: [, after] }: Cut): Rest {
  return { linesDown: 1, cursor: Math.max(0, after.length - 1), resume: after.length + (end > start ? 0 : 1) };
}

function splitAction(edit: EditSession, search: Search, pattern: Pattern, halve: Halve, forward: boolean): Action {
  return {
    done: 'Split at',
    wholeLine: false,
    reveals: true,
    apply(line, match) {
      const cut = cutAt(line.text, match, halve);
      divide(edit, line, [cut]);
      return restAfter(cut);
    },
    applyToAll(line, searcher, restAt) {
      const { text } = line;
      const cuts = forward
        ? Array.from(cutsGoingForward(line, search, pattern, halve))
        : Array.from(matchesIn(text, searcher), (match) => cutAt(text, match, halve));
      divide(edit, line, cuts);
      if (cuts[0]) restAt?.(restAfter(cuts[0]));
      return cuts.length;
    },
  };
}

export const split = primary({
  name: 'SPLIT',
  summary: 'Break lines at a string, which is replaced by a picture whose | is the break',
  example: "SPLIT ',' P',|' ALL",
  operands: {
    pair: strings("string P'before|after'", 2),
    ...SEARCH,
    direction: directionOrEnd,
    side,
    excluded: excludedFilter,
  },
  changesData: true,
  repeatable: true,
  run(context) {
    const { edit } = context;
    const {
      pair: [string, to],
      direction,
      ...rest
    } = context.operands;
    if (!string || (to?.type !== 'P' && to?.type !== 'F'))
      throw new Refusal(
        "SPLIT needs a string, then a picture with a | for the break, as in SPLIT ',' P'|'; SPLITSCR splits the screen",
      );
    const operands = { ...rest, string, direction: direction === 'ALL LAST' ? 'ALL' : direction };
    const search = prepareSearch(context, withPreviousString(edit, operands));
    const pattern = search.pattern!;
    const halve = compileSplit(to.type === 'P' ? 'picture' : 'format', to.text, pattern.spec);
    const forward = direction !== 'ALL LAST' && rest.side !== 'RIGHT';
    return startChange(context, { search, action: splitAction(edit, search, pattern, halve, forward) });
  },
});
