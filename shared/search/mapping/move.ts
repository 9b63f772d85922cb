import { countCharacters } from '../characters';
import { PatternError } from '../spec';
import { sliceCharacters } from './characters';
import { type Columns, inOrder, inResult, parseColumns, type Span } from './columns';
import type { Operands } from './operands';
import { modifyResult, type Step } from './run';

/** The columns that the moved text replaces, perhaps none; undefined if the destination is past the text. */
function landing(destination: Columns | undefined, from: Span, length: number): Span | undefined {
  if (!destination) return { start: length, end: length };
  const to = destination.span(length);
  if (to.start === to.end) return undefined;
  if (to.start < from.end && from.start < to.end) throw new PatternError('the destination overlaps the moved columns');
  return destination.form === 'single' ? { start: to.start, end: to.start } : to;
}

/** Both references count the columns as they are before the move. */
export function move(operands: Operands): Step {
  const target = operands.decode(operands.requiredQuoted('a destination'));
  if (target === '') throw new PatternError('the destination is empty');
  const destination = target === '*' ? undefined : inResult(parseColumns(target));
  const columns = operands.requiredResultColumns();
  return modifyResult((text) => {
    const length = countCharacters(text);
    const from = columns.span(length);
    const to = from.start < from.end ? landing(destination, from, length) : undefined;
    if (!to) return text;
    const part = (start: number, end: number): string => sliceCharacters(text, start, end);
    const taken = inOrder(part(from.start, from.end), columns);
    const moved = destination ? inOrder(taken, destination) : taken;
    return to.start < from.start
      ? part(0, to.start) + moved + part(to.end, from.start) + part(from.end, length)
      : part(0, from.start) + part(from.end, to.start) + moved + part(to.end, length);
  });
}
