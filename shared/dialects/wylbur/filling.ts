// Fills paragraphs for ALIGN and JUSTIFY.

import { characterCount, trimBlanks } from '../../text/columns';

export interface Layout {
  /** Counted from column 1, whatever the indent. */
  readonly length: number;
  /** In blanks. `second` is added for a paragraph that starts further in or, when negative, further out. */
  readonly indent?: { readonly block: number; readonly second: number };
  /** The present margin is to be ignored. */
  readonly even: boolean;
  /** Extra blanks between words are to go. */
  readonly space: boolean;
  readonly justifies: boolean;
}

interface Word {
  readonly text: string;
  /** The blanks before it. */
  gap: number;
}

const SENTENCE_END = /[.?:!]$/;

const indentOf = (text: string): number => text.search(/[^ ]/);

/** Blanks inside a line are kept. A line's end counts as one, or as two after a sentence. */
function wordsOf(texts: readonly string[], { space }: Layout): Word[] {
  const words: Word[] = [];
  for (const text of texts) {
    for (const [, blanks = '', word = ''] of trimBlanks(text)
      .slice(indentOf(text))
      .matchAll(/( *)([^ ]+)/g)) {
      const usual = SENTENCE_END.test(words.at(-1)?.text.slice(-1) ?? '') ? 2 : 1;
      words.push({ text: word, gap: space || blanks === '' ? usual : blanks.length });
    }
  }
  return words;
}

/** The gaps on the left get any blanks that do not divide evenly. */
function lineOf(words: readonly Word[], indent: number, spare: number): string {
  const gaps = words.length - 1;
  const extra = (i: number): number => Math.floor(spare / gaps) + (i <= spare % gaps ? 1 : 0);
  return words.map(({ text, gap }, i) => ' '.repeat(i === 0 ? indent : gap + extra(i)) + text).join('');
}

function fill(texts: readonly string[], firstIndent: number, layout: Layout): string[] {
  const lines: string[] = [];
  let [words, indent, width] = [[] as Word[], firstIndent, firstIndent];
  for (const word of wordsOf(texts, layout)) {
    const length = characterCount(word.text);
    if (words.length > 0 && width + word.gap + length > layout.length) {
      lines.push(lineOf(words, indent, layout.justifies ? Math.max(0, layout.length - width) : 0));
      words = [];
      width = indent = layout.indent?.block ?? 0;
    }
    width += (words.length > 0 ? word.gap : 0) + length;
    words.push(word);
  }
  return [...lines, lineOf(words, indent, 0)];
}

/** The indent of the lines that go on with a paragraph: INDENT's own if any line has it, or else the last line's. */
function marginOf(texts: readonly string[], { indent }: Layout): number {
  if (!indent) return 0;
  const isUsed = texts.length === 1 || texts.some((text) => indentOf(text) === indent.block);
  return isUsed ? indent.block : indentOf(texts.at(-1) ?? '');
}

function firstIndentOf(text: string, margin: number, { indent, even }: Layout): number {
  if (!indent) return even ? 0 : indentOf(text);
  const isSecond = even || Math.sign(indentOf(text) - margin) === Math.sign(indent.second);
  return indent.block + (isSecond ? indent.second : 0);
}

/** Fills lines of which none is blank. One that is off the margin starts a paragraph. */
export function fillBlock(texts: readonly string[], layout: Layout): string[] {
  const margin = marginOf(texts, layout);
  const starts = texts.flatMap((text, i) => (i === 0 || (!layout.even && indentOf(text) !== margin) ? [i] : []));
  return starts.flatMap((start, n) =>
    fill(texts.slice(start, starts[n + 1]), firstIndentOf(texts[start] ?? '', margin, layout), layout),
  );
}
