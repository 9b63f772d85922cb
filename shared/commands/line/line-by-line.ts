import { Refusal } from '../../session/message';
import { isData, kindOf, type Line } from '../../text/line';
import type { LineDraft } from '../../text/line-draft';
import type { Description, LineContext, LinePass, PlainCommand } from './line-command';

/** Lines that are inserted one by one share no storage, so fewer fit than of those that R repeats. */
const MOST_INSERTED = 20_000_000;

/** Declares a command whose whole work is one pass over its lines. */
export function lineByLine(description: Description, pass: (context: LineContext) => LinePass): PlainCommand {
  return {
    ...description,
    pass,
    async run(context) {
      const { edit, extent } = context;
      const work = pass(context);
      const { count } = edit.lines;
      await work.prepare?.([extent]);
      await edit.buffer.edit(extent, (line) => work.visit(line, extent));
      const message = work.report?.();
      return { affected: { from: extent.from, to: extent.to + edit.lines.count - count }, message };
    },
  };
}

/** The cursor goes on to the next row, so that a key mapped to the command works its way down the file. */
export function movingOn(command: PlainCommand): PlainCommand {
  return {
    ...command,
    async run(context) {
      const outcome = await command.run(context);
      const { view } = context.edit;
      const cursor = view.lineCursor;
      const { from, to } = context.extent;
      if (cursor && cursor.line >= from && cursor.line < to) view.cursor = { ...cursor, line: view.step(to - 1, 1) };
      return outcome;
    },
  };
}

/** A two-letter command with its block spellings: UC has UCC and UCUC. */
export function withBlock(name: string): Pick<Description, 'name' | 'block'> {
  return { name, block: [name + name.slice(-1), name + name] };
}

export function setFlag(line: LineDraft, flag: number, on: boolean): void {
  line.flags = on ? line.flags | flag : line.flags & ~flag;
}

export function isDataOrNote(flags: number): boolean {
  return isData(flags) || kindOf(flags) === 'note';
}

export function checkInserted(count: number): void {
  if (count > MOST_INSERTED)
    throw new Refusal(`That would insert more than ${MOST_INSERTED.toLocaleString('en')} lines`);
}

/** Makes the copies of lines that one pass inserts, and refuses when they come to too many. */
export function copier(): (line: Line, times: number) => Line[] {
  let total = 0;
  return (line, times) => {
    checkInserted((total += times));
    return new Array<Line>(times).fill(line);
  };
}
