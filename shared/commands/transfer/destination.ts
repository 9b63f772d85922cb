// Where COPY and PASTE put their lines.

import { pageFlag } from '../../codec/block';
import type { EditSession } from '../../session/edit-session';
import { Refusal, type Message } from '../../session/message';
import { CHUNK_LINES, ChunkBuilder } from '../../text/chunk-builder';
import { padToLength } from '../../text/columns';
import { Lines } from '../../text/lines';
import type { EditContext } from '../command';
import { labelOf } from '../grammar/line-range';
import { isNumber, Stage, type Operand } from '../grammar/operands';
import { indexOfLabel } from '../labels';
import { takeDestination } from '../line/marked';

interface Place {
  readonly after: boolean;
  readonly label: string;
}

export type Destination = (lines: Lines) => Promise<Message | undefined> | undefined;

const SIDES = new Set(['BEFORE', 'BEF', 'AFTER', 'AFT']);

/** The label may stand anywhere. A plain line number must follow the keyword, since COPY has other numbers. */
export const place: Operand<Place | undefined> = {
  syntax: '[BEFORE label | AFTER label]',
  stage: Stage.phrase,
  words: ['BEFORE', 'AFTER'],
  take(pool) {
    const [side, another] = pool.take(({ word }) => SIDES.has(word ?? ''));
    if (!side) return undefined;
    if (another) throw new Refusal(`${pool.command} can't take both ${side.raw} and ${another.raw}`);
    const next = pool.tokens[pool.tokens.indexOf(side) + 1];
    const token =
      next && labelOf(next) ? next : (pool.left.find(labelOf) ?? (next && isNumber(next) ? next : undefined));
    if (!token || labelOf(token)?.relation) throw new Refusal(`${side.word} needs a label or a line number`);
    pool.take((other) => other === token);
    return { after: side.word?.startsWith('A') === true, label: labelOf(token)?.label ?? `.${token.raw}` };
  },
};

function insertionIndex(edit: EditSession, { after, label }: Place): number {
  if (/^\.0+$/.test(label) || (edit.lines.dataCount === 0 && /^\.(\d+|ZF|ZFIRST|ZL|ZLAST)$/.test(label))) return 1;
  return indexOfLabel(edit, label) + (after ? 1 : 0);
}

/** The place that the operands name, or else the pending line command's. An empty file needs neither. */
export function findDestination(context: EditContext, command: string, named: Place | undefined): Destination {
  const { edit } = context;
  const marked = named ? undefined : takeDestination(context);
  if (marked) return marked;
  if (!named && edit.lines.dataCount > 0)
    throw new Refusal(`${command} needs a destination: a line command such as A or B, or BEFORE or AFTER and a label`);
  const index = named ? insertionIndex(edit, named) : edit.buffer.body.to;
  return (lines) => {
    edit.buffer.insert(index, lines);
    return undefined;
  };
}

/** Lines from outside take this file's line end and its MINLEN. A line that starts a page still does. */
export async function adoptLines(
  edit: EditSession,
  lines: Iterable<{ readonly text: string; readonly end: number }>,
  count: number,
): Promise<Lines> {
  const { minlen } = edit.options;
  const builder = new ChunkBuilder();
  let done = 0;
  for (const { text, end } of lines) {
    builder.add(minlen > 0 ? padToLength(text, minlen) : text, 0, end & pageFlag);
    if (++done % CHUNK_LINES === 0) await edit.buffer.pace(done / count);
  }
  return Lines.ofChunks(builder.finish());
}
