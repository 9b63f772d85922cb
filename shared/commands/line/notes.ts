import { rulerOf } from '../../screen/ruler';
import { Flag, isData, kindOf, newLine, withKind, type Line } from '../../text/line';
import { Lines } from '../../text/lines';
import { copier, lineByLine, withBlock } from './line-by-line';
import type { PlainCommand } from './line-command';

/** ZNOTE is not among them: in primary commands it means any of these. */
const LETTERED = Array.from('ABCDEFGHIJKLMNOPQRSTUVWXY', (letter) => `${letter}NOTE`);

function emptyNote(spelling: string): Line {
  return { ...newLine('', 'note'), marks: spelling === 'NOTE' ? undefined : { noteLetter: spelling.charAt(0) } };
}

const note: PlainCommand = {
  name: 'NOTE',
  aliases: LETTERED,
  summary: 'Insert n notes, which are not saved with the text',
  number: 'amount',
  run({ edit, extent, amount, spelling }) {
    edit.buffer.insert(extent.to, Lines.of([emptyNote(spelling)]).repeat(amount || 1));
    edit.view.cursor = { area: 'text', line: extent.to, column: 1 };
  },
  pass({ amount, spelling }) {
    const copies = copier();
    return { visit: (line) => line.insertAfter(copies(emptyNote(spelling), amount || 1)) };
  },
};

const CONVERTING = { number: 'lines', modifiers: '/', changesData: true } as const;

const makeData = lineByLine(
  { ...withBlock('MD'), summary: 'Make data lines of notes and other special lines', ...CONVERTING },
  ({ edit }) => ({
    visit(line) {
      const kind = kindOf(line.flags);
      if (kind === 'data' || kind === 'file') return;
      const text = kind === 'cols' ? rulerOf(edit, 0) : line.text;
      line.flags = withKind(line.flags, 'data');
      line.text = text;
      line.mark({ noteLetter: undefined });
    },
  }),
);

const makeNote = lineByLine({ ...withBlock('MN'), summary: 'Make notes of lines', ...CONVERTING }, ({ edit }) => ({
  visit(line) {
    const kind = kindOf(line.flags);
    if (kind === 'note' || kind === 'file') return;
    if (isData(line.flags)) line.mark({ label: undefined, tag: undefined, pens: undefined });
    line.flags = withKind(line.flags & Flag.excluded, 'note');
    if (kind === 'cols') line.text = rulerOf(edit, 0);
  },
}));

export const NOTES = [note, makeData, makeNote];
