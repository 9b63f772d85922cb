// Finding a paragraph, and filling its words into lines.

import { Refusal } from '../../session/message';
import type { EditBuffer } from '../../text/buffer';
import { characterCount } from '../../text/columns';
import { Flag, type Extent, type Line } from '../../text/line';
import { blanks, cut, cutAtBounds, indentOf, joined, passageOf, type Bounds, type Passage } from './passage';

const CONTROL_WORD = /^[.:&<]/;
const SENTENCE_END = /[.?!]$/;

/** Whether text begins with a command to a formatter, such as `.sp` or `<p>`. */
export function isControlLine({ text }: Passage): boolean {
  return CONTROL_WORD.test(text);
}

export function insideOf(line: Pick<Line, 'text' | 'marks'>, bounds: Bounds): Passage {
  return cutAtBounds(passageOf(line), bounds).inside;
}

/**
 * Where the paragraph that begins the extent ends, which is at once if it begins with no text. It ends before a blank,
 * special or control line, where exclusion changes, or where the second line's indent does.
 */
export async function paragraphEnd({ lines, pace }: EditBuffer, extent: Extent, bounds: Bounds): Promise<number> {
  const exclusion = lines.flags(extent.from) & Flag.excluded;
  let end = extent.from;
  let secondIndent: string | undefined;
  for (const line of lines.each(extent)) {
    const inside = insideOf(line, bounds);
    const indent = indentOf(inside).text;
    if ((line.flags & (Flag.special | Flag.excluded)) !== exclusion || indent === inside.text) break;
    if (end > extent.from && (isControlLine(inside) || indent !== (secondIndent ??= indent))) break;
    const pause = pace(++end / lines.count);
    if (pause) await pause;
  }
  return end;
}

/** Each word with the blanks before it. A line's end counts as one blank, or as two after a sentence. */
function* wordsOf(paragraph: Iterable<Passage>): Generator<[gap: Passage, word: Passage]> {
  let previous = '';
  for (const line of paragraph) {
    const rest = cut(line, indentOf(line).text.length);
    let end = 0;
    for (const { 0: word, index } of rest.text.matchAll(/[^ ]+/g)) {
      const gap = end > 0 ? cut(rest, end, index) : blanks(SENTENCE_END.test(previous) ? 2 : 1);
      end = index + word.length;
      previous = word;
      yield [gap, cut(rest, index, end)];
    }
  }
}

/** Lines of at most `width` columns, but for a word that is longer. The first keeps its indent and the others take the second's. */
export function* fill(paragraph: () => Iterable<Passage>, width: number): Generator<Passage> {
  const [first = blanks(0), second = first] = paragraph();
  const [firstIndent, indent] = [indentOf(first), indentOf(second)];
  if (Math.max(firstIndent.text.length, indent.text.length) >= width) {
    throw new Refusal('The paragraph is indented as far as its right margin, or further');
  }
  let [parts, used] = [[firstIndent], firstIndent.text.length];
  for (const [gap, word] of wordsOf(paragraph())) {
    const length = characterCount(word.text);
    if (parts.length > 1 && used + gap.text.length + length > width) {
      yield joined(parts);
      [parts, used] = [[indent], indent.text.length];
    }
    if (parts.length > 1) {
      parts.push(gap);
      used += gap.text.length;
    }
    parts.push(word);
    used += length;
  }
  yield joined(parts);
}
