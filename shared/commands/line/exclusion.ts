import { Refusal } from '../../session/message';
import { indentColumn } from '../../text/columns';
import { Flag, type Extent } from '../../text/line';
import { setExcluded } from './execute';
import { lineByLine, movingOn, setFlag, withBlock } from './line-by-line';
import type { LineContext, PlainCommand } from './line-command';

const COUNTED = { number: 'lines', modifiers: '/', takesFile: true } as const;

const exclude = lineByLine({ name: 'X', block: ['XX'], summary: 'Exclude lines', ...COUNTED }, () => ({
  visit: (line) => setFlag(line, Flag.excluded, true),
}));

const show = lineByLine({ name: 'S', block: ['SS'], summary: 'Show excluded lines', ...COUNTED }, () => ({
  visit: (line) => setFlag(line, Flag.excluded, false),
}));

const toggle = lineByLine({ ...withBlock('TX'), summary: 'Reverse which lines are excluded', ...COUNTED }, () => ({
  visit: (line) => void (line.flags ^= Flag.excluded),
}));

/** Declares a command that shows some of a run of excluded lines. */
function revealing(
  name: string,
  summary: string,
  reveal: (context: LineContext, count: number) => Promise<void>,
): PlainCommand {
  return {
    name,
    summary,
    number: 'amount',
    reach: ({ lines }, { from }) => lines.rowExtent(from).to,
    run(context) {
      const { edit, extent, amount } = context;
      if (!(edit.lines.flags(extent.from) & Flag.excluded)) throw new Refusal(`${name} works on excluded lines only`);
      return reveal(context, Math.min(amount || 1, extent.to - extent.from));
    },
  };
}

/** Blank lines count as the most indented. */
const depthOf = (text: string): number => indentColumn(text) ?? Number.MAX_SAFE_INTEGER;

/** As in ISPF, it never leaves just one line excluded. */
async function showLeastIndented({ edit, extent }: LineContext, count: number): Promise<void> {
  if (count >= extent.to - extent.from - 1) return setExcluded(edit, extent, false);
  const linesAt = new Map<number, number>();
  await edit.buffer.edit(extent, ({ text }) => linesAt.set(depthOf(text), (linesAt.get(depthOf(text)) ?? 0) + 1));
  let wanted = count;
  for (const [depth, lines] of [...linesAt].sort(([a], [b]) => a - b)) {
    linesAt.set(depth, Math.min(lines, wanted));
    wanted -= Math.min(lines, wanted);
  }
  await edit.buffer.edit(extent, (line) => {
    const depth = depthOf(line.text);
    const toShow = linesAt.get(depth);
    if (!toShow) return;
    linesAt.set(depth, toShow - 1);
    setFlag(line, Flag.excluded, false);
  });
}

const head = ({ from }: Extent, count: number): Extent => ({ from, to: from + count });
const tail = ({ to }: Extent, count: number): Extent => ({ from: to - count, to });

export const EXCLUSION = [
  exclude,
  show,
  movingOn(toggle),
  revealing('F', 'Show the first n of these excluded lines', ({ edit, extent }, count) =>
    setExcluded(edit, head(extent, count), false),
  ),
  revealing('L', 'Show the last n of these excluded lines', ({ edit, extent }, count) =>
    setExcluded(edit, tail(extent, count), false),
  ),
  revealing('SI', 'Show the n least indented of these excluded lines', showLeastIndented),
];
