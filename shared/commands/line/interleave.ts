// AA and BB: destinations that put the lines in at every nth line of a block.

import { Refusal } from '../../session/message';
import { Flag, isData, type Line } from '../../text/line';
import type { Lines } from '../../text/lines';
import { checkInserted } from './line-by-line';
import type { Cargo, DestinationCommand, Landing, LineContext } from './line-command';

function listed(lines: Lines, afterwards: LineContext['afterwards']): Line[] {
  const excluded = afterwards === 'exclude' ? Flag.excluded : 0;
  return Array.from(lines.each(), (line) =>
    afterwards ? { ...line, flags: (line.flags & ~Flag.excluded) | excluded } : line,
  );
}

/** AA counts down from the block's first line and BB up from its last. Special lines don't count, but Top and Bottom of Data do. */
async function interleave(context: LineContext, cargo: Cargo, side: 'after' | 'before'): Promise<Landing> {
  const { edit, extent, amount, spelling, afterwards } = context;
  if ((cargo.source?.times ?? 1) > 1)
    throw new Refusal(`CC and MM can't have a number when their lines go to ${spelling}`);
  const step = amount || 1;
  const isEdge = (index: number): boolean => index === 0 || index === edit.lines.count - 1;
  const data = edit.lines.numberOf(extent.to - 1) - edit.lines.numberOf(extent.from - 1);
  const total = data + [extent.from, extent.to - 1].filter(isEdge).length;
  if (step > total) throw new Refusal(`The ${spelling} block has fewer than ${step} lines`);
  checkInserted(Math.floor(total / step) * cargo.lines.count);
  let lines = listed(cargo.lines, afterwards);
  const copy = listed(cargo.copy, afterwards);
  let passed = 0;
  await edit.buffer.edit(extent, (line) => {
    if (!isData(line.flags) && !isEdge(line.index)) return;
    const place = side === 'after' ? passed + 1 : total - passed;
    passed++;
    if (place % step !== 0) return;
    if (side === 'after') line.insertAfter(lines);
    else line.insertBefore(lines);
    lines = copy;
  });
  return { affected: { from: extent.from, to: extent.from } };
}

function interleaving(name: string, side: 'after' | 'before', also: 'top' | 'bottom'): DestinationCommand {
  return {
    name,
    block: [name],
    summary: `Put the lines ${side} every nth line of a block`,
    number: 'amount',
    modifiers: '+',
    also,
    dataOnly: true,
    changesData: true,
    receive: (context, cargo) => interleave(context, cargo, side),
  };
}

export const INTERLEAVING = [interleaving('AA', 'after', 'top'), interleaving('BB', 'before', 'bottom')];
