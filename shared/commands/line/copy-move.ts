import { Refusal } from '../../session/message';
import { Flag } from '../../text/line';
import type { Cargo, DestinationCommand, Landing, LineContext, SourceCommand } from './line-command';
import { liftLines, repeated } from './transfer';

/** The number on A, B or HH repeats lines that C or M brings, but not those of a primary command. */
function land(from: number, to: number, { edit, amount }: LineContext, cargo: Cargo): Landing {
  const lines = repeated(cargo, cargo.source ? amount : 1);
  edit.buffer.splice({ from, to }, lines);
  return { affected: { from, to: from + lines.count } };
}

/** H& outlives the lines that it is typed on: it passes to those that replace them. */
function replaceLines(context: LineContext, cargo: Cargo): Landing {
  const { edit, extent } = context;
  const retained = Array.from(
    edit.lines.indexesWith(Flag.commanded, extent),
    (i) => edit.lines.marks(i)?.command ?? '',
  ).filter((command) => /^\d*H.*&/i.test(command));
  const landing = land(extent.from, extent.to, context, cargo);
  const { from, to } = landing.affected;
  const [command] = retained;
  if (command === undefined || from === to) return landing;
  const single = command.replace(/HH/i, 'H');
  const kept = to - from === 1 ? single : single.replace(/H/i, 'HH').replace(/[/\\.]+/, '');
  for (const index of [from, to - 1]) edit.buffer.update(index, (line) => line.mark({ command: kept }));
  return landing;
}

const copy: SourceCommand = {
  name: 'C',
  block: ['CC'],
  summary: 'Copy lines, or mark them for a primary command',
  number: 'lines',
  blockAmount: true,
  modifiers: '&/+',
  source: 'copy',
};

const move: SourceCommand = {
  name: 'M',
  block: ['MM'],
  summary: 'Move lines',
  number: 'lines',
  blockAmount: true,
  modifiers: '/',
  changesData: true,
  source: 'move',
};

const after: DestinationCommand = {
  name: 'A',
  summary: 'Put the lines after this one, n times',
  number: 'amount',
  modifiers: '&+',
  also: 'top',
  changesData: true,
  receive: (context, cargo) => land(context.extent.to, context.extent.to, context, cargo),
};

const before: DestinationCommand = {
  name: 'B',
  summary: 'Put the lines before this one, n times',
  number: 'amount',
  modifiers: '&+',
  also: 'bottom',
  changesData: true,
  receive: (context, cargo) => land(context.extent.from, context.extent.from, context, cargo),
};

const here: DestinationCommand = {
  name: 'H',
  block: ['HH'],
  summary: 'Put the lines in place of these; a number on HH repeats them',
  number: 'lines',
  blockAmount: true,
  modifiers: '&/+',
  changesData: true,
  receive: replaceLines,
};

const swap: DestinationCommand = {
  name: 'W',
  block: ['WW'],
  summary: 'Swap these lines with those that M marks',
  number: 'lines',
  modifiers: '/',
  changesData: true,
  async receive(context, cargo) {
    const { edit, extent, spelling } = context;
    if (!cargo.source?.moved) throw new Refusal(`${spelling} swaps only with lines that M or MM marks`);
    if (cargo.source.times > 1) throw new Refusal(`MM can't have a number when it swaps with ${spelling}`);
    const { lines } = await liftLines(edit, extent, true);
    return { ...land(extent.from, extent.to, context, cargo), leftBehind: lines };
  },
};

/** ISPF's form of a destination that is not the only one. */
export function passingOn(destination: DestinationCommand): DestinationCommand {
  const { name, block } = destination;
  const summary = `As ${name}, and the lines go to the next destination too`;
  return { ...destination, name: `${name}K`, block: block?.map((spelling) => `${spelling}K`), summary, passesOn: true };
}

export const COPY_AND_MOVE = [copy, move, after, before, passingOn(after), passingOn(before), here, swap];
