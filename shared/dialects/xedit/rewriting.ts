// Changes the text of lines, as TRUNC, SPILL and STAY have it.

import { plural, warning } from '../../session/message';
import { offsetOfColumn, padToLength, trimBlanks, unitsAt } from '../../text/columns';
import { newLine } from '../../text/line';
import type { LineDraft } from '../../text/line-draft';
import { Rc, requireLine, type Call, type Result } from './command';
import { step, visitLines } from './scope';
import type { Settings, XeditState } from './state';
import type { Stretch } from './targets';

type Rewrite = (text: string) => string;

/** Cuts a text into lines that end at the truncation column. */
function cutAtTrunc(text: string, { trunc, spill }: Settings): string[] {
  const pieces: string[] = [];
  const { length } = trimBlanks(text);
  for (let start = 0; start < length;) {
    let end = start;
    for (let column = 0; column < trunc && end < text.length; column++) end += unitsAt(text, end);
    const blank = spill === 'WORD' && end < length ? text.slice(start, end + 1).lastIndexOf(' ') : -1;
    pieces.push(text.slice(start, blank > 0 ? start + blank : end));
    start = blank > 0 ? start + blank + 1 : end;
  }
  return pieces;
}

/** One command's changes. What stands beyond the truncation column stays where it is. */
export class Rewriter {
  private truncated = 0;

  constructor(private readonly state: XeditState) {}

  /** A new line's text, and then any lines that it spills onto. */
  fit(text: string): string[] {
    const { settings } = this.state;
    if (text.length <= settings.trunc) return [text];
    const [first = '', ...spilt] = cutAtTrunc(text, settings);
    if (settings.spill !== 'OFF') return [first, ...spilt];
    if (spilt.length > 0) this.truncated++;
    return [first];
  }

  apply(line: LineDraft, rewrite: Rewrite): void {
    const { trunc } = this.state.settings;
    if (trunc === Infinity) return void (line.text = rewrite(line.text));
    const end = offsetOfColumn(line.text, trunc + 1);
    const [head, tail] = [line.text.slice(0, end), line.text.slice(end)];
    const [first = '', ...spilt] = this.fit(rewrite(head));
    line.text = tail === '' ? first : padToLength(first, trunc) + tail;
    if (spilt.length > 0) line.insertAfter(spilt.map((text) => newLine(text)));
  }

  /** Tells of any text that was lost. */
  report(result: Result = { rc: Rc.done }): Result {
    if (this.truncated === 0) return result;
    return {
      ...result,
      message: warning(`Truncated ${plural(this.truncated, 'line')} at column ${this.state.settings.trunc}`),
    };
  }
}

export function rewriteCurrent({ state, edit, operands }: Call, rewrite: Rewrite): Result {
  const rewriter = new Rewriter(state);
  edit.buffer.update(requireLine(state, operands.command), (line) => rewriter.apply(line, rewrite));
  return rewriter.report();
}

/** Unless STAY is on, the last line becomes current. `conclude` is given the number of lines that were looked at. */
export async function rewriteStretch(
  state: XeditState,
  stretch: Stretch,
  rewrite: Rewrite,
  conclude: (lines: number) => Result = (lines) => ({ rc: lines > 0 ? Rc.done : Rc.edge }),
): Promise<Result> {
  const rewriter = new Rewriter(state);
  const before = state.edit.lines.count;
  const count = await visitLines(state, stretch, (line) => rewriter.apply(line, rewrite));
  const result = conclude(count);
  if (result.rc === Rc.done && !state.settings.stay) {
    const end = stretch.to + state.edit.lines.count - before;
    state.current = await (stretch.backward ? step(state, stretch.from - 1, 1) : step(state, end, -1));
  }
  return rewriter.report(result);
}

/** Makes a change to the columns of the zone alone. */
export function inZone({ zone }: XeditState, rewrite: Rewrite): Rewrite {
  if (zone.left === 1 && zone.right === Infinity) return rewrite;
  return (text) => {
    const [start, end] = [offsetOfColumn(text, zone.left), offsetOfColumn(text, zone.right + 1)];
    return start > text.length ? text : text.slice(0, start) + rewrite(text.slice(start, end)) + text.slice(end);
  };
}
