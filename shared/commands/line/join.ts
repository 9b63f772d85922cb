import type { EditSession } from '../../session/edit-session';
import { excerpt, info, Refusal } from '../../session/message';
import { Flag, type Extent } from '../../text/line';
import { lineByLine, withBlock } from './line-by-line';
import type { Description, PlainCommand } from './line-command';
import { joined, passageOf, plain, rewrite, trimEnd, trimStart, type Passage } from './passage';

/** In UTF-16 units: about half of what a string can hold. */
const LONGEST_LINE = 250_000_000;

interface Joining {
  /** GLUEWITH goes between the lines, instead of a blank. */
  readonly glues: boolean;
  /** Blanks are taken from both sides of each seam. */
  readonly trims: boolean;
}

/** So many lines are joined without a pause. */
const BATCH = 2048;

/** Joins the lines of `part`, which lies within `extent`. */
function joinPart(
  { lines }: EditSession,
  extent: Extent,
  part: Extent,
  seam: Passage,
  { glues, trims }: Joining,
): Passage {
  const pieces: Passage[] = [];
  let [index, length] = [part.from, 0];
  for (const line of lines.each(part)) {
    if (line.flags & Flag.excluded) throw new Refusal(`Excluded lines can't be ${glues ? 'glued' : 'joined'}`);
    if (line.flags & Flag.special) throw new Refusal(`Only data lines can be ${glues ? 'glued' : 'joined'}`);
    const [first, last] = [index === extent.from, ++index === extent.to];
    let piece = passageOf(line);
    if (trims && !first) piece = trimStart(piece);
    if (trims && !last) piece = trimEnd(piece);
    if (!first) pieces.push(seam);
    pieces.push(piece);
    requireRoom((length += piece.text.length + seam.text.length));
  }
  return joined(pieces);
}

function requireRoom(length: number): void {
  if (length > LONGEST_LINE) throw new Refusal('The joined line would be too long');
}

async function joinMany(edit: EditSession, extent: Extent, seam: Passage, how: Joining): Promise<Passage> {
  const parts: Passage[] = [];
  let length = 0;
  for (let from = extent.from; from < extent.to; from += BATCH) {
    const part = joinPart(edit, extent, { from, to: Math.min(from + BATCH, extent.to) }, seam, how);
    requireRoom((length += part.text.length));
    parts.push(part);
    await edit.buffer.pace((from - extent.from) / (extent.to - extent.from));
  }
  return joined(parts);
}

function joining(description: Description, how: Joining): PlainCommand {
  return lineByLine(
    {
      ...description,
      number: 'lines',
      modifiers: how.trims ? '/+' : '/',
      changesData: true,
      reach: ({ buffer }, { from, to }) => Math.max(to, Math.min(from + 2, buffer.body.to)),
    },
    ({ workspace, edit, spelling }) => {
      const seam = how.glues ? workspace.settings.glueWith : ' ';
      let joins = 0;
      const long = new Map<number, Passage>();
      return {
        async prepare(extents) {
          for (const extent of extents)
            if (extent.to - extent.from > BATCH) long.set(extent.from, await joinMany(edit, extent, plain(seam), how));
        },
        visit(line, extent) {
          if (line.index > extent.from) return line.remove();
          if (extent.to - extent.from < 2 && joins === 0) throw new Refusal(`${spelling} needs at least two lines`);
          rewrite(line, long.get(extent.from) ?? joinPart(edit, extent, extent, plain(seam), how));
          joins++;
        },
        report: () => (how.glues && seam !== '' ? info(`Glued with "${excerpt(seam)}"`) : undefined),
      };
    },
  );
}

export const JOINS = [
  joining({ name: 'J', block: ['JJ'], summary: 'Join lines, with a blank between' }, { glues: false, trims: false }),
  joining(
    { name: 'G', block: ['GG'], summary: 'Glue lines, with the GLUEWITH string between' },
    { glues: true, trims: false },
  ),
  joining(
    { ...withBlock('TJ'), summary: 'Join lines, trimming the blanks where they meet' },
    { glues: false, trims: true },
  ),
  joining(
    { ...withBlock('TG'), summary: 'Glue lines, trimming the blanks where they meet' },
    { glues: true, trims: true },
  ),
];
