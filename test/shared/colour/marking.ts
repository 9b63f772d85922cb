import fc from 'fast-check';
import { expect } from 'vitest';
import type { Grammar } from '../../../shared/colour/grammar';
import type { Editor } from '../../../shared/editor';

const mark = (text: string, token: string | undefined) => (token && token !== 'operator' ? `‹${token} ${text}›` : text);

/** Each line with its tokens written in, as in `‹keyword MOVE› A`. Operators are left as they are. */
export function marked(grammar: Grammar, lines: readonly string[]): string[] {
  let { start: state } = grammar;
  return lines.map((line) => {
    const coloured = grammar.colour(line, state);
    state = coloured.state;
    let [result, at] = ['', 0];
    for (const { start, end, token } of coloured.runs) {
      result += line.slice(at, start) + mark(line.slice(start, end), token);
      at = end;
    }
    return result + line.slice(at);
  });
}

/** The data lines on the screen, marked likewise, once no colouring is put off. */
export async function markedScreen(editor: Editor): Promise<string[]> {
  let again = false;
  editor.onChange(() => (again = true));
  for (;;) {
    again = false;
    const { rows } = editor.screen();
    await Promise.resolve();
    if (again) continue;
    return rows
      .filter(({ spans }) => spans[0]?.role === 'number' && spans[2]?.role !== 'excluded')
      .map(({ spans }) => spans.slice(1).map(({ text, token }) => mark(text, token)))
      .map((pieces) => pieces.join('').slice(1));
  }
}

const PIECES = [
  ...' \t\'"/*&,.;:()=-%<>#`$\\{}[]1aé😀\ud800\0\u2028ß',
  ...`//|/*|*/|       | DD |DATA|DLM=| IF |EXEC |SQL |PIC |AIF |>>|AUTHOR.|--|L'|DC `.split('|'),
  ...'<script>|<style>|<?php |"""|```'.split('|'),
  ' '.repeat(30),
];

/** Lines made of what grammars take an interest in. */
export const awkwardLines = fc.array(
  fc.array(fc.constantFrom(...PIECES), { maxLength: 40, size: 'max' }).map((pieces) => pieces.join('')),
  { maxLength: 6 },
);

export function expectOrderlyRuns(grammar: Grammar, lines: readonly string[]): void {
  let { start: state } = grammar;
  for (const line of lines) {
    const coloured = grammar.colour(line, state);
    state = coloured.state;
    const offsets = [0, ...coloured.runs.flatMap(({ start, end }) => [start, end]), line.length];
    expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
  }
}
