// The cards that are checked and sent: the selected lines, with their includes put in.

import type { LineSelection } from '../../commands/line-selection';
import type { EditSession } from '../../session/edit-session';
import { Refusal } from '../../session/message';
import { loadFile } from '../../session/opening';
import type { Workspace } from '../../session/workspace';
import { sliceColumns } from '../../text/columns';
import { isSaved } from '../../text/line';
import type { Lines } from '../../text/lines';

/** Files that each include the next twice would otherwise fill the memory. */
const MOST_CARDS = 10_000_000;

export class Deck {
  readonly cards: string[] = [];
  /** For each card, the index of its line, or of the line that included it. */
  private readonly indexes: number[] = [];
  private readonly includedFrom = new Map<number, string>();

  constructor(private readonly lines: Lines) {}

  add(text: string, index: number, place?: string): void {
    if (this.cards.length === MOST_CARDS) throw new Refusal('The job has more than ten million lines');
    if (place !== undefined) this.includedFrom.set(this.cards.length, place);
    this.cards.push(text);
    this.indexes.push(index);
  }

  indexOf(card: number): number {
    return this.indexes[card] ?? 1;
  }

  numberOf(card: number): number {
    return this.lines.numberOf(this.indexOf(card));
  }

  isIncluded(card: number): boolean {
    return this.includedFrom.has(card);
  }

  /** To start a sentence with. */
  placeOf(card: number): string {
    return this.includedFrom.get(card) ?? `Line ${this.numberOf(card)}`;
  }
}

/** The file that a line includes, as it is named there. */
function includedName({ settings: { includeKey, includeColumn } }: Workspace, text: string): string | undefined {
  if (!sliceColumns(text.slice(0, 400), includeColumn).toUpperCase().startsWith(`${includeKey.toUpperCase()} `))
    return undefined;
  // Columns 73 to 80 may hold a sequence number.
  const rest = sliceColumns(text.replace(/(?<=^.{71} )\d{8}$/, ''), includeColumn).slice(includeKey.length);
  const name = rest.trim();
  // The headers of a C program are its compiler's business.
  if (/^<.*>|^".*\.h(pp)?"/.test(name) && text.includes('#include')) return undefined;
  return /^(['"])(.*?)\1/.exec(name)?.[2] ?? name;
}

interface Inclusion {
  readonly workspace: Workspace;
  readonly deck: Deck;
  readonly index: number;
  /** The files that are being included, the outermost first. */
  readonly trail: readonly string[];
}

async function include(inclusion: Inclusion, folder: string, name: string, place: string): Promise<void> {
  const { workspace, deck, index, trail } = inclusion;
  const { host, paths } = workspace;
  const path = await host.resolvePath(folder, name);
  if (trail.some((outer) => paths.same(outer, path)))
    throw new Refusal(`${place}: ${paths.name(path)} includes itself`);
  if ((await host.fileInfo(path))?.kind !== 'file') throw new Refusal(`${place}: there is no file ${path} to include`);
  const { edit } = await loadFile(workspace, path, { mode: 'browse' });
  let number = 0;
  for (const { text } of edit.lines.each(edit.buffer.body)) {
    const [inner, here] = [includedName(workspace, text), `Line ${++number} of ${paths.name(path)}`];
    if (inner === undefined) deck.add(text, index, here);
    else await include({ ...inclusion, trail: [...trail, path] }, paths.folder(path), inner, here);
    const pause = workspace.work.pace(0);
    if (pause) await pause;
  }
}

export async function deckOf(workspace: Workspace, edit: EditSession, { extent, test }: LineSelection): Promise<Deck> {
  const { lines } = edit;
  const deck = new Deck(lines);
  let index = extent.from - 1;
  for (const { text, flags, marks } of lines.each(extent)) {
    index++;
    if (!isSaved(flags) || (test && !test(flags, marks, index))) continue;
    const name = includedName(workspace, text);
    if (name === undefined) deck.add(text, index);
    else {
      const { path } = edit.fileAt(index).origin;
      const folder = path === undefined ? workspace.folder : workspace.paths.folder(path);
      const trail = path === undefined ? [] : [path];
      await include({ workspace, deck, index, trail }, folder, name, `Line ${lines.numberOf(index)}`);
    }
    const pause = workspace.work.pace(index / lines.count);
    if (pause) await pause;
  }
  return deck;
}
