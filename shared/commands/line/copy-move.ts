import type { Cargo, DestinationCommand, Landing, LineContext, SourceCommand } from './line-command';
import { repeated } from './transfer';

/** The number on A or B repeats lines that C or M brings, but not those of a primary command. */
function insertAt(index: number, { edit, amount }: LineContext, cargo: Cargo): Landing {
  const lines = repeated(cargo, cargo.source ? amount : 1);
  edit.buffer.insert(index, lines);
  return { affected: { from: index, to: index + lines.count } };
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
  receive: (context, cargo) => insertAt(context.extent.to, context, cargo),
};

const before: DestinationCommand = {
  name: 'B',
  summary: 'Put the lines before this one, n times',
  number: 'amount',
  modifiers: '&+',
  also: 'bottom',
  changesData: true,
  receive: (context, cargo) => insertAt(context.extent.from, context, cargo),
};

export const COPY_AND_MOVE = [copy, move, after, before];
