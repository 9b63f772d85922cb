// What changes the selected text where it stands.

import { caseConverter, type CaseChange } from '../../commands/text/letter-case';
import type { EditSession } from '../../session/edit-session';
import { excerpt, Refusal, suggestion } from '../../session/message';
import { powerLinesOf } from '../../session/power-typing';
import { characterCount, offsetOfColumn, padToLength, sliceColumns, trimBlanks } from '../../text/columns';
import { isData } from '../../text/line';
import { PENS, splicePens, type Pen } from '../../text/pens';
import { areaAtCursor, blockAtCursor, blockOf, pieceOf, requireSelected, selectedArea, selectedBlock } from '../block';
import { enumerator, incrementOf, type Numerals } from '../enumeration';
import type { EditKey, Primitive } from '../primitive';
import { withPiece } from '../splices';
import { blankOut } from './clipboard';

function recasing(name: string, change: CaseChange): Primitive {
  return {
    name,
    summary: `Put the selected text in ${change} case`,
    inEdit({ edit }) {
      const block = blockAtCursor(edit);
      const { left, right } = block;
      // Each line's piece is a text of its own, so a sentence does not run on to the next.
      const convert = (piece: string): string => caseConverter(change)(piece);
      return block.change((text) => withPiece(text, left, right, convert(sliceColumns(text, left, right))), true);
    },
  };
}

/** `share` is the part of the blanks that goes on the left. */
function justifying(name: string, summary: string, share: number): Primitive {
  return {
    name,
    summary,
    inEdit({ edit }) {
      const block = blockAtCursor(edit);
      const { left, right } = block;
      const width = right - left + 1;
      return block.change((text) => {
        const words = trimBlanks(sliceColumns(text, left, right)).replace(/^ +/, '');
        const indent = ' '.repeat(Math.floor((width - characterCount(words)) * share));
        return withPiece(text, left, right, padToLength(indent + words, width));
      });
    },
  };
}

function enumerating(name: string, numerals: Numerals): Primitive {
  return {
    name,
    summary: `Number the selected lines in ${numerals}, counting on from the first`,
    async inEdit({ workspace, edit }) {
      const area = requireSelected(selectedArea(edit));
      if (area.to - area.from < 2 && !powerLinesOf(edit)) throw new Refusal('Select the field on two or more lines');
      const fieldOf = enumerator(pieceOf(edit.lines.text(area.from), area), numerals, incrementOf(workspace).value);
      await blockOf(edit, area).change((text, ordinal) => withPiece(text, area.left, area.right, fieldOf(ordinal)));
    },
  };
}

async function duplicate(edit: EditSession): Promise<void> {
  const area = requireSelected(areaAtCursor(edit));
  const above = edit.lines.numberOf(area.from - 1);
  if (above === 0) throw new Refusal('There is no line above to copy from');
  const piece = pieceOf(edit.lines.text(edit.lines.indexOfNumber(above)), area);
  await blockOf(edit, area).change((text) => withPiece(text, area.left, area.right, piece));
}

export function penOf(colour = ''): Pen {
  const pens: Pen[] = [...PENS, 'STD'];
  const pen = pens.find((name) => name === colour.toUpperCase());
  if (pen) return pen;
  if (colour === '') throw new Refusal('(Pen) needs a colour, as in (Pen/Red)');
  throw new Refusal(`${excerpt(colour)} is not a pen's colour${suggestion(colour, pens)}`);
}

function highlight({ edit, argument }: EditKey): Promise<void> {
  const [area, pen] = [requireSelected(areaAtCursor(edit)), penOf(argument)];
  if (!isData(edit.lines.flags(area.from))) throw new Refusal('Pens mark only data lines');
  return edit.buffer.edit(area, (line) => {
    if (!area.includes(line.flags, line.index)) return;
    const { text } = line;
    const [start, end] = [offsetOfColumn(text, area.left), Math.min(offsetOfColumn(text, area.right + 1), text.length)];
    if (start < end) line.mark({ pens: splicePens(line.marks?.pens, start, end, end - start, pen) });
  });
}

export const RESHAPING: readonly Primitive[] = [
  recasing('UpperCase', 'upper'),
  recasing('LowerCase', 'lower'),
  recasing('SentenceCase', 'sentence'),
  recasing('TitleCase', 'title'),
  justifying('JustifyL', 'Move the text to the left of the selected columns', 0),
  justifying('JustifyC', 'Centre the text in the selected columns', 0.5),
  justifying('JustifyR', 'Move the text to the right of the selected columns', 1),
  enumerating('Enum', 'decimal'),
  enumerating('EnumHexLC', 'lower-case hex'),
  enumerating('EnumHexUC', 'upper-case hex'),
  {
    name: 'Erase',
    summary: 'Replace the selected text with blanks',
    inEdit: ({ edit }) => blankOut(requireSelected(selectedBlock(edit))),
  },
  { name: 'Dup', summary: 'Fill the selected columns from the line above', inEdit: ({ edit }) => duplicate(edit) },
  { name: 'Pen', summary: 'Highlight the selected text, or with STD clear it', argument: 'colour', inEdit: highlight },
];
