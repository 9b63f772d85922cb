// Finding a paragraph, and filling its words into lines.

import { Refusal } from '../../session/message';
import { characterCount } from '../../text/columns';
import { Flag, type Extent, type Line } from '../../text/line';
import type { Lines } from '../../text/lines';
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
 * The text inside the bounds of each line of the paragraph that begins the extent; none if it begins with no text. It
 * ends before a blank, special or control line, where exclusion changes, or where the second line's indent does.
 */
export function paragraphAt(lines: Lines, extent: Extent, bounds: Bounds): Passage[] {
  const paragraph: Passage[] = [];
  const exclusion = lines.flags(extent.from) & Flag.excluded;
  for (const line of lines.each(extent)) {
    const inside = insideOf(line, bounds);
    const indent = indentOf(inside).text;
    const [first, second] = paragraph;
    if ((line.flags & (Flag.special | Flag.excluded)) !== exclusion || indent === inside.text) break;
    if ((first && isControlLine(inside)) || (second && indentOf(second).text !== indent)) break;
    paragraph.push(inside);
  }
  return paragraph;
}

/** Each word with the blanks before it. A line's end counts as one blank, or as two after a sentence. */
function* wordsOf(paragraph: readonly Passage[]): Generator<[gap: Passage, word: Passage]> {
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
export function fill(paragraph: readonly Passage[], width: number): Passage[] {
  const [firstIndent = blanks(0), indent = firstIndent] = paragraph.slice(0, 2).map(indentOf);
  if (Math.max(firstIndent.text.length, indent.text.length) >= width) {
    throw new Refusal('The paragraph is indented as far as its right margin, or further');
  }
  const filled: Passage[] = [];
  let [parts, used] = [[firstIndent], firstIndent.text.length];
  for (const [gap, word] of wordsOf(paragraph)) {
    const length = characterCount(word.text);
    if (parts.length > 1 && used + gap.text.length + length > width) {
      filled.push(joined(parts));
      [parts, used] = [[indent], indent.text.length];
    }
    if (parts.length > 1) {
      parts.push(gap);
      used += gap.text.length;
    }
    parts.push(word);
    used += length;
  }
  filled.push(joined(parts));
  return filled;
}
